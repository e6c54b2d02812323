async fn replay(_: [usize; 3]) {}

fn main() {
    permgen::permutations!(N = 3, |p| replay(*p));
}
