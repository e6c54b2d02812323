fn main() {
    const _: &[[u8; 2]] = &permgen::permutation_table!(N = 2, algo = lex);
}
