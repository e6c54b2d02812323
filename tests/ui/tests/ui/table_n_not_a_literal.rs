fn main() {
    const SIZE: usize = 2;
    const _: &[[u8; 2]] = &permgen::permutation_table!(N = SIZE);
}
