fn main() {
    const SIZE: i32 = -1;
    permgen::permutations!(N = SIZE, |_| {});
}
