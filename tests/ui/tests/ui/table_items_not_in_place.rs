fn main() {
    const ITEMS: [u8; 2] = [1, 2];
    const _: &[[u8; 2]] = &permgen::permutation_table!(items = ITEMS);
}
