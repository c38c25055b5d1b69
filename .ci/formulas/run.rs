// Reads lambda, x and y, and prints both results, in a type that is neither Copy nor a primitive.
mod cubic;
mod square;
use std::ops::{Add, Mul, Neg, Sub};

const P: u128 = (1 << 127) - 1;

#[derive(Clone)]
struct Residue(u128);

fn repeat(mut base: Residue, mut times: u128, unit: u128, f: fn(Residue, Residue) -> Residue) -> Residue {
    let mut result = Residue(unit);
    while times > 0 {
        if times & 1 == 1 {
            result = f(result, base.clone());
        }
        base = f(base.clone(), base);
        times >>= 1;
    }
    result
}

impl Add for Residue {
    type Output = Self;
    fn add(self, other: Self) -> Self { Residue((self.0 + other.0) % P) }
}
impl Neg for Residue {
    type Output = Self;
    fn neg(self) -> Self { Residue((P - self.0) % P) }
}
impl Sub for Residue {
    type Output = Self;
    fn sub(self, other: Self) -> Self { self + -other }
}
impl Mul for Residue {
    type Output = Self;
    fn mul(self, other: Self) -> Self { repeat(self, other.0, 0, Add::add) }
}

fn main() {
    let v: Vec<Residue> = std::env::args().skip(1).map(|word| Residue(word.parse().unwrap())).collect();
    let at = |i: usize| v[i].clone();
    let integer = |n: u32| Residue(n.into());
    let k = cubic::cubic_constants(at(0), |a| repeat(a, P - 2, 1, Mul::mul), integer);
    let product = cubic::cubic_multiply(&[at(1), at(2), at(3)], &[at(4), at(5), at(6)], &k);
    let square = square::square_square(&[at(1), at(2)], &square::square_constants(integer));
    product.iter().chain(&square).for_each(|z| println!("{}", z.0));
}
