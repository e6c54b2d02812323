fn main() {
    const _: &[[u8; 9]] = &permgen::permutation_table!(N = 9);
}
