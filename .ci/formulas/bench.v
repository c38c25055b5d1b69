// Prints the product of every pair.
module bench;
  integer i;
  wire [3:0] z;
  bits_multiply circuit (i[1:0], i[4:2], z);
  initial for (i = 0; i < 32; i = i + 1) #1 $display("%0d", z);
endmodule
