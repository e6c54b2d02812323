fn main() {
    const _: &[[u8; 9]] = &permgen::permutation_table!(items = [1, 2, 3, 4, 5, 6, 7, 8, 9]);
}
