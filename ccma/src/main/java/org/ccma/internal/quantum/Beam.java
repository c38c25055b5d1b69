package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A beam search for the next stretch of the walks of up to three registers of at most 64 wires. It
 * sees up to 64 products. For each step it picks one, and then gates that each take one wire out of
 * that product's form. A state's score is its gates plus the {@link Outlook}'s guess of the rest,
 * so the routes that win are those that shorten later forms on the way.
 */
final class Beam {
  private static final int UNIT = Shortlist.UNIT;

  /** A step of a trail is a register and two wires, or this flag and a product. */
  static final int VISIT = 1 << 14;

  /** States that trail the arrivals by more than this are given up. */
  private static final int SLACK = UNIT;

  /**
   * How a beam picks products, and how it guesses the gates that are still to come. The numbers
   * were fitted on fields of 6 to 16 bits, and the results change little with them.
   *
   * @param choices how many of the products in line may be the next
   * @param near the weight of the first product in line
   * @param decay the factor from one product's weight to the next
   * @param crowd the power of the number of products left by which all weights are divided
   * @param bend the distance past which a form's price grows like a logarithm
   * @param home the weight of the way home, all along
   * @param lastHome what is added to that at the last product
   * @param homeDecay the factor on that addition for each product that is left
   */
  record Outlook(
      int choices,
      double near,
      double decay,
      double crowd,
      double bend,
      double home,
      double lastHome,
      double homeDecay) {
    /** Any product may be the next, and all weigh the same. */
    static final Outlook FREE = new Outlook(Long.SIZE, 1.1, 1, 0.2, 1, 0.05, 0.22, 0.88);

    /** The products keep their order, so the next few can be prepared for. */
    static final Outlook IN_ORDER = new Outlook(1, 1.1, 0.87, 0, 1.9, 0.09, 0.33, 0.83);
  }

  /** A state of all registers. */
  static final class Node {
    /**
     * For each register and wire: its column of forms, of home rows, and its row of their inverse.
     */
    private final long[] lines;

    /** For each product the gates that would fetch it now; then the distance of each home row. */
    private final short[] distances;

    private long open;
    private int aim;
    private int gates;
    private int homePrice;
    private int score;
    private long hash;
    private Trail trail = Trail.START;

    private Node(long[] lines, short[] distances) {
      this.lines = lines;
      this.distances = distances;
    }

    private Node(Node parent, long[] lines, short[] distances, int step, int score) {
      this(lines, distances);
      this.open = parent.open;
      this.aim = parent.aim;
      this.gates = parent.gates;
      this.homePrice = parent.homePrice;
      this.hash = parent.hash;
      this.score = score;
      this.trail = parent.trail.then(step);
    }

    int gates() {
      return gates;
    }

    int[] steps() {
      return trail.steps();
    }
  }

  private final int size;
  private final int[] copies;
  private final Outlook outlook;
  private final int width;
  private final int products;
  private final int homeAt;
  private final int inverseAt;

  /** The price of a product at distance d, at index d + 3, and its weight by its place in line. */
  private final int[] price;

  private final int[] weight = new int[Long.SIZE + 1];
  private int horizon;
  private int homeWeight;

  private final Shortlist underWay;
  private final Shortlist arrived;
  private final Seen seen;
  private final List<Node> parents = new ArrayList<>();
  private final int[] up = new int[Long.SIZE];
  private final int[] both = new int[Long.SIZE];
  private final int[] homeUp = new int[Long.SIZE];
  private final int[] homeBoth = new int[Long.SIZE];
  private final int[] support = new int[Long.SIZE];
  private final int[] single = new int[Long.SIZE];
  private List<Node> nodes;

  /**
   * A beam at the registers' present state, which sees these rows; a register counts its copies.
   */
  Beam(List<Register> registers, int[] copies, int[] rows, Outlook outlook, int width) {
    this.size = registers.get(0).size;
    this.copies = copies;
    this.outlook = outlook;
    this.width = width;
    this.products = rows.length;
    this.homeAt = copies.length * size;
    this.inverseAt = 2 * homeAt;
    int all = Arrays.stream(copies).sum();
    this.price = new int[all * size + 7];
    double bend = all * outlook.bend();
    Arrays.setAll(price, i -> (int) (UNIT * bend * StrictMath.log(1 + Math.max(i - 3, 0) / bend)));
    this.underWay = new Shortlist(width + width / 2);
    this.arrived = new Shortlist(width + width / 2);
    this.seen = new Seen(4 * width);
    this.nodes = List.of(root(registers, rows));
  }

  private Node root(List<Register> registers, int[] rows) {
    Node root = new Node(new long[3 * homeAt], new short[products + homeAt]);
    root.open = products == 0 ? 0 : -1L >>> -products;
    for (int r = 0; r < copies.length; r++) {
      Register register = registers.get(r);
      for (int k = 0; k < products; k++) {
        int[] wires = register.support(rows[k]);
        root.distances[k] += (short) (copies[r] * (wires.length - 1));
        for (int wire : wires) {
          root.lines[r * size + wire] |= 1L << k;
        }
      }
      long[] home = register.home();
      long[] homeRows = InvertibleBitMatrices.transpose(home);
      long[] inverse = InvertibleBitMatrices.inverse(homeRows);
      for (int wire = 0; wire < size; wire++) {
        root.lines[homeAt + r * size + wire] = home[wire];
        root.lines[inverseAt + r * size + wire] = inverse[wire];
        root.distances[products + r * size + wire] =
            (short) InvertibleBitMatrices.distance(homeRows[wire], wire);
      }
      root.homePrice +=
          copies[r]
              * (InvertibleBitMatrices.price(home)
                  + InvertibleBitMatrices.price(homeRows)
                  + InvertibleBitMatrices.price(inverse));
    }
    return root;
  }

  /** The states after this many products, out of those left, the best first; none if stopped. */
  List<Node> advance(int steps, int left, BooleanSupplier stop) {
    for (int step = 0; step < steps; step++) {
      if (stop.getAsBoolean()) {
        return List.of();
      }
      weigh(left - step - 1);
      parents.clear();
      for (int i = 0; i < nodes.size(); i++) {
        offerAims(nodes.get(i), i);
      }
      for (long offer : underWay.take()) {
        Node parent = nodes.get((int) (Shortlist.payload(offer) >> 14));
        int aim = (int) offer & 63;
        Node node =
            new Node(parent, parent.lines, parent.distances, VISIT | aim, Shortlist.score(offer));
        node.aim = aim;
        node.open &= ~(1L << aim);
        expand(node);
      }
      for (List<Node> round = children(underWay, SLACK);
          !round.isEmpty();
          round = children(underWay, SLACK)) {
        round.forEach(this::expand);
      }
      nodes = children(arrived, Integer.MAX_VALUE);
    }
    return nodes;
  }

  /** The columns of a register's home rows in a state. */
  long[] home(Node node, int register) {
    return Arrays.copyOfRange(node.lines, homeAt + register * size, homeAt + (register + 1) * size);
  }

  private void weigh(int later) {
    double next = UNIT * outlook.near() * StrictMath.pow(Math.max(1, later), -outlook.crowd());
    for (horizon = 0; horizon < Long.SIZE && next > UNIT / 100.0; next *= outlook.decay()) {
      weight[horizon++] = (int) next;
    }
    Arrays.fill(weight, horizon, weight.length, 0);
    homeWeight =
        (int)
            (UNIT
                * (outlook.home()
                    + outlook.lastHome() * StrictMath.pow(outlook.homeDecay(), later)));
  }

  private void offerAims(Node node, int index) {
    // Without the aim, the products after it move up one place in line.
    int rest = 0;
    int count = 0;
    int free = -1;
    for (long open = node.open; open != 0 && count <= horizon; open &= open - 1, count++) {
      int k = Long.numberOfTrailingZeros(open);
      rest += count == 0 ? 0 : weight[count - 1] * price[node.distances[k] + 3] / UNIT;
      free = free < 0 && count < outlook.choices() && node.distances[k] == 0 ? k : free;
    }
    int base = node.gates * UNIT + (int) ((long) homeWeight * node.homePrice / UNIT);
    count = 0;
    for (long open = node.open; open != 0 && count < outlook.choices(); open &= open - 1, count++) {
      int k = Long.numberOfTrailingZeros(open);
      int own = price[node.distances[k] + 3];
      rest -= count == 0 ? 0 : weight[count - 1] * own / UNIT;
      if (free < 0 || k == free) {
        underWay.offer(base + rest + node.distances[k] * UNIT, (long) index << 14 | k);
      }
      rest += weight[count] * own / UNIT;
    }
  }

  /** Offers every gate that shortens the aim in the first register where it is not yet a wire. */
  private void expand(Node node) {
    long parent = (long) parents.size() << 14;
    parents.add(node);
    if (node.distances[node.aim] == 0) {
      arrived.offer(node.score, parent);
      return;
    }
    long[] lines = node.lines;
    int register = -1;
    int count = 0;
    while (count < 2) {
      register++;
      count = 0;
      for (int wire = 0; wire < size; wire++) {
        support[count] = wire;
        count += (int) (lines[register * size + wire] >>> node.aim & 1);
      }
    }
    int at = register * size;
    long visible = slopes(node, register);
    int homeShare = homeWeight * copies[register];
    Shortlist list = node.distances[node.aim] == copies[register] ? arrived : underWay;
    for (int x = 0; x < count; x++) {
      int i = support[x];
      long forms = lines[at + i] & visible;
      long home = lines[homeAt + at + i];
      single[x] =
          InvertibleBitMatrices.sum(forms, up)
              + homeShare * InvertibleBitMatrices.sum(home, homeUp) / UNIT;
      for (int y = 0; y < x; y++) {
        int j = support[y];
        int shared = node.score + InvertibleBitMatrices.sum(forms & lines[at + j], both);
        int homeShared = InvertibleBitMatrices.sum(home & lines[homeAt + at + j], homeBoth);
        long where = parent | (long) register << 12;
        list.offer(
            shared + single[x] + homeShare * (homeShared + ownChange(lines, at, j, i)) / UNIT,
            where | (long) (j << 6 | i));
        list.offer(
            shared + single[y] + homeShare * (homeShared + ownChange(lines, at, i, j)) / UNIT,
            where | (long) (i << 6 | j));
      }
    }
  }

  /**
   * Sets what it costs to lengthen each row, and how shortening differs; gives the rows in sight.
   */
  private long slopes(Node node, int register) {
    int stride = copies[register];
    long open = node.open;
    for (int place = 0; open != 0 && place < horizon; open &= open - 1, place++) {
      int k = Long.numberOfTrailingZeros(open);
      int at = node.distances[k] + 3;
      up[k] = weight[place] * (price[at + stride] - price[at]) / UNIT;
      both[k] = weight[place] * (price[at - stride] - price[at + stride]) / UNIT;
    }
    for (int k = 0; k < size; k++) {
      int distance = node.distances[products + register * size + k];
      homeUp[k] = InvertibleBitMatrices.price(distance + 1) - InvertibleBitMatrices.price(distance);
      homeBoth[k] =
          InvertibleBitMatrices.price(distance - 1) - InvertibleBitMatrices.price(distance + 1);
    }
    return node.open ^ open;
  }

  private int ownChange(long[] lines, int at, int sink, int source) {
    long column = lines[homeAt + at + sink];
    int sign =
        (int) (lines[homeAt + at + source] >>> sink & 1) * (1 - 2 * (int) (column >>> sink & 1));
    return lineChange(lines, at, sink, source) + sign * homeBoth[sink];
  }

  /** The change in price of the one column, and the one row of the inverse, that a gate alters. */
  private int lineChange(long[] lines, int at, int sink, int source) {
    long column = lines[homeAt + at + sink];
    long row = lines[inverseAt + at + source];
    return InvertibleBitMatrices.price(column ^ lines[homeAt + at + source], sink)
        - InvertibleBitMatrices.price(column, sink)
        + InvertibleBitMatrices.price(row ^ lines[inverseAt + at + sink], source)
        - InvertibleBitMatrices.price(row, source);
  }

  private List<Node> children(Shortlist list, int margin) {
    long limit = (long) arrived.limit() + margin;
    List<Node> children = new ArrayList<>();
    for (long offer : list.take()) {
      if (children.size() == width || Shortlist.score(offer) > limit) {
        break;
      }
      Node parent = parents.get((int) (Shortlist.payload(offer) >> 14));
      int step = (int) offer & (VISIT - 1);
      int sink = homeAt + (step >> 12) * size + (step >> 6 & 63);
      int source = homeAt + (step >> 12) * size + (step & 63);
      long column = parent.lines[sink];
      long hash =
          step == 0
              ? parent.hash
              : parent.hash
                  + Seen.hash(column ^ parent.lines[source], sink)
                  - Seen.hash(column, sink);
      if (seen.add(hash + Seen.hash(parent.open, list == arrived ? -1 : -2 - parent.aim))
          || children.isEmpty()) {
        Node child = step == 0 ? parent : moved(parent, step, Shortlist.score(offer));
        child.hash = hash;
        children.add(child);
      }
    }
    return children;
  }

  private Node moved(Node parent, int step, int score) {
    Node node = new Node(parent, parent.lines.clone(), parent.distances.clone(), step, score);
    long[] lines = node.lines;
    int stride = copies[step >> 12];
    int at = (step >> 12) * size;
    int sink = step >> 6 & 63;
    int source = step & 63;
    int change = lineChange(lines, at, sink, source);
    for (long rest = lines[at + source] & (node.open | 1L << node.aim);
        rest != 0;
        rest &= rest - 1) {
      int k = Long.numberOfTrailingZeros(rest);
      node.distances[k] += (short) (stride - 2L * stride * (lines[at + sink] >>> k & 1));
    }
    long wrong = lines[homeAt + at + sink] ^ 1L << sink;
    for (long rest = lines[homeAt + at + source]; rest != 0; rest &= rest - 1) {
      int k = Long.numberOfTrailingZeros(rest);
      change -= InvertibleBitMatrices.price(node.distances[products + at + k]);
      node.distances[products + at + k] += (short) (1 - 2 * (wrong >>> k & 1));
      change += InvertibleBitMatrices.price(node.distances[products + at + k]);
    }
    lines[at + sink] ^= lines[at + source];
    lines[homeAt + at + sink] ^= lines[homeAt + at + source];
    lines[inverseAt + at + source] ^= lines[inverseAt + at + sink];
    node.gates += stride;
    node.homePrice += stride * change;
    return node;
  }
}
