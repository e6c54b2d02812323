fn main() {
    const _: &[[u8; 2]] = &permgen::permutation_table!(item = [1, 2]);
}
