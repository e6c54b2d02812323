fn main() {
    permgen::permutation_table!(N = 3banana);
}
