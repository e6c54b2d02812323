fn main() {
    permgen::permutation_table!(N = 3, algo => heap);
}
