fn main() {
    let item = 1;
    let _ = permgen::permutation_table!(items = [item, 2]);
}
