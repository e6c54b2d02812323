fn main() {
    const _: &[[String; 1]] = &permgen::permutation_table!(items = [String::new()]);
}
