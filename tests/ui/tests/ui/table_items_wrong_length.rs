fn main() {
    const _: &[[u8; 2]] = &permgen::permutation_table!(N = 3, items = [1, 2]);
}
