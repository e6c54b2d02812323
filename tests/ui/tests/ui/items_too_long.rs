fn main() {
    permgen::permutations!(items = [0u8; 65], |_| {});
}
