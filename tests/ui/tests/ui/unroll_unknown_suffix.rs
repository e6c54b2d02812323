fn main() {
    permgen::permutations!(N = 3, unroll = 2x, |_| ());
}
