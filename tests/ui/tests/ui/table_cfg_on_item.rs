fn main() {
    const _: &[[u8; 2]] = &permgen::permutation_table!(items = [1, 2, #[cfg(any())] 3]);
}
