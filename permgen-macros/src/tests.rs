//! The plan's costs, snapshots of what is emitted, and mangled input.

use crate::plan::{Block, Lap, Plan, Store, plan};
use crate::{emit, parse, valid};
use permgen_orders::{Algo, End, Rule};
use proc_macro2::{Delimiter, Group, Literal, Spacing, TokenStream, TokenTree};
use quote::quote;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};
use std::thread;

/// `input` as permgen's `macro_rules` hands it over, to which `::` or `'a` is one token.
fn handed_over(input: TokenStream) -> TokenStream {
    let trees: Vec<TokenTree> = input.into_iter().collect();
    let joint = |tree: &_| matches!(tree, TokenTree::Punct(p) if p.spacing() == Spacing::Joint);
    let tokens = trees.split_inclusive(|tree| !joint(tree)).map(|token| quote!([#(#token)*]));
    quote!(permgen name #(#tokens)*)
}

fn expand(
    validate: fn(parse::Input) -> syn::Result<valid::Call>,
    input: TokenStream,
) -> TokenStream {
    crate::expand(validate, emit::call, handed_over(input))
}

fn expand_table(input: TokenStream) -> TokenStream {
    crate::expand(valid::table, emit::table, handed_over(input))
}

fn block(algo: Algo, size: usize) -> Block {
    match plan(algo, size) {
        Plan::Block(block) => block,
        Plan::Sweep(_) => panic!("{algo} is a sweep"),
    }
}

#[test]
fn exchange_orders_take_two_stores_a_permutation() {
    for algo in [Algo::Heap, Algo::Wells, Algo::IndexTable, Algo::ShiftCursor] {
        for (size, permutations) in (1..).zip([1, 2, 6, 24, 120, 720]) {
            let block = block(algo, size);
            assert_eq!(block.steps.len(), permutations - 1);
            assert!(block.steps.iter().all(|stores| stores.len() == 2));
            assert!(block.swaps().all(|swaps| swaps.len() == 1));
        }
    }
}

/// These are the positions that change in the published sequences for four items.
#[test]
fn stores_in_the_other_blocks_of_four() {
    use Algo::*;
    let algos =
        [TompkinsPaige, Fike, Lexicographic, ReverseLexicographic, PseudoLexicographic, Level];
    assert_eq!(algos.map(|algo| block(algo, 4).steps.concat().len()), [49, 54, 58, 58, 52, 58]);
}

#[test]
fn a_blocks_stores_and_swaps_do_what_the_rule_does() {
    for (&algo, size) in Algo::ALL.iter().flat_map(|algo| (1..=6).map(move |size| (algo, size))) {
        let Plan::Block(block) = plan(algo, size) else { continue };
        let counter = &mut algo.start(size, 0);
        let positions = algo.site(size, counter).positions;
        let [mut ruled, mut stored, mut swapped] = [[0, 1, 2, 3, 4, 5]; 3];
        assert_eq!(block.swaps().count() + 1, (1..=size).product());
        for (stores, swaps) in block.steps.iter().zip(block.swaps()) {
            algo.step(size, counter, 0, |i, j| ruled.swap(i, j));
            stores
                .iter()
                .for_each(|store| stored[positions[store.position]] = positions[store.item]);
            swaps.into_iter().for_each(|(i, j)| swapped.swap(positions[i], positions[j]));
            assert_eq!([stored, swapped], [ruled; 2], "{algo}");
        }
    }
}

#[test]
fn a_sweep_is_the_same_at_any_unroll_above_one() {
    let code =
        |unroll| expand(valid::permutations, quote!(N = SIZE, algo = ives, unroll = #unroll, f));
    let codes = [2, 3, 4, 5, 6].map(|unroll| code(Literal::u8_unsuffixed(unroll)).to_string());
    assert!(codes.iter().all(|code| *code == codes[0] && !code.contains("compile_error")));
}

#[test]
fn the_default_blocks_are_those_in_the_manual() {
    let expansion = |input| expand(valid::permutations, input).to_string();
    assert_eq!(expansion(quote!(N = 9, f)), expansion(quote!(N = 9, algo = heap, unroll = 4, f)));
    assert_eq!(
        expansion(quote!(N = 9, algo = level, f)),
        expansion(quote!(N = 9, algo = level, unroll = 3, f))
    );
}

#[test]
fn the_block_of_three_is_program_3() {
    // The paper's `ST Ti,P(j)` as (j, i), with each pair in order of position.
    let program =
        [[(1, 2), (2, 1)], [(1, 3), (3, 2)], [(1, 1), (2, 3)], [(1, 2), (3, 1)], [(1, 3), (2, 2)]];
    let steps =
        program.map(|step| step.map(|(j, i)| Store { position: j - 1, item: i - 1 }).to_vec());
    assert_eq!(
        block(Algo::Heap, 3),
        Block { end: Some(End::Front), size: 3, steps: steps.to_vec() }
    );
}

#[test]
fn the_laps_of_each_sweep() {
    let (right, left) = (Lap::Carry(End::Front), Lap::Carry(End::Back));
    assert_eq!(plan(Algo::Ives, 4), Plan::Sweep(vec![right]));
    assert_eq!(plan(Algo::JohnsonTrotter, 4), Plan::Sweep(vec![left, right]));
    assert_eq!(plan(Algo::Dershowitz, 4), Plan::Sweep(vec![left, right]));
    assert_eq!(plan(Algo::Langdon, 4), Plan::Sweep(vec![Lap::Rotate]));
}

fn pretty(expansion: TokenStream) -> String {
    prettyplease::unparse(&syn::parse_quote!(fn main() { #expansion }))
}

#[test]
fn snapshots() {
    let permutations = |input| pretty(expand(valid::permutations, input));
    let program_3 = permutations(quote!(N = 10, unroll = 3, |p| process(p)));
    insta::assert_snapshot!("program_3", program_3);
    insta::assert_snapshot!("program_5", permutations(quote!(N = 4, algo = ives, |p| process(p))));
    insta::assert_snapshot!(
        "program_5_loop",
        permutations(quote!(N = 4, algo = ives, unroll = 1, process))
    );
    insta::assert_snapshot!(
        "algorithm_1",
        permutations(quote!(N = 10, algo = shift_cursor, unroll = 3, process))
    );
    insta::assert_snapshot!(
        "search",
        pretty(expand(valid::search, quote!(N = 2, state = 0, process)))
    );
}

#[test]
fn the_nearest_name_is_suggested() {
    for (found, nearest) in [
        ("Heap", "heap"),
        ("lex", "lexicographic"),
        ("fyke", "fike"),
        ("wels", "wells"),
        ("xives", "ives"),
        ("revlexicographic", "lexicographic"),
    ] {
        let found: TokenStream = found.parse().unwrap();
        let error = expand(valid::permutations, quote!(N = 3, algo = #found, f)).to_string();
        assert!(error.contains(&format!("did you mean `{nearest}`?")), "{error}");
    }
}

fn size(tokens: TokenStream) -> usize {
    let size = |tree| if let TokenTree::Group(group) = tree { 1 + size(group.stream()) } else { 1 };
    tokens.into_iter().map(size).sum()
}

#[test]
fn a_table_of_numbers_is_a_plain_array() {
    assert_eq!(expand_table(quote!(N = 2)).to_string(), quote!([[0, 1], [1, 0]]).to_string());
}

#[test]
fn a_table_holds_each_item_once() {
    assert_eq!(expand_table(quote!(items = [A, B, LAST])).to_string().matches("LAST").count(), 1);
}

#[test]
fn mangled_input_gives_bounded_code_or_one_error() {
    mangle(1977);
}

#[test]
#[ignore = "it takes seconds, so `.ci/run tests` runs it"]
fn more_mangled_input() {
    thread::scope(|scope| (1978..1981).for_each(|seed| _ = scope.spawn(move || mangle(seed))));
}

fn mangle(seed: u64) {
    let seeds = [
        quote!(N = 10, algo = heap, unroll = 3, |p| { f(p) }),
        quote!(N = SIZE, algo = johnson_trotter, ranks = 1..2, move |&[a, ..]: &[u8; 3], step| a,),
        quote!(
            items = [1, 2, 3],
            K = 2,
            #[inline]
            visit
        ),
        quote!(N = 64, algo = level, unroll = 6, |p| ()),
        quote!(N = 8, state = (0, 1), |prefix, &s| -> Option<u8> { None }),
        quote!(items = f::<A, B>([0u8; 4]), |p| p.),
        quote!(N = 3, algo = ives, items = [A, -1, "c"],),
    ];
    let odd = quote!(0 6 7 65 1e3 0x40 3u8 340282366920938463463374607431768211456 - "é" 'a' 'a r#N _ || :: <> () ! # $ dyn self);
    let spare: Vec<TokenTree> = seeds.iter().cloned().flatten().chain(odd).collect();
    let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let (mut codes, mut errors) = (0, 0);

    for _ in 0..1000 {
        let mut trees: Vec<TokenTree> = seeds.choose(rng).unwrap().clone().into_iter().collect();
        for _ in 0..rng.random_range(1..4) {
            let start = rng.random_range(0..=trees.len());
            let cut = start..trees.len().min(start + rng.random_range(0..4));
            let delimiter =
                *[Delimiter::None, Delimiter::Parenthesis, Delimiter::Bracket].choose(rng).unwrap();
            let new = match rng.random_range(0..3) {
                0 => None,
                1 => spare.choose(rng).cloned(),
                _ => {
                    Some(Group::new(delimiter, trees[cut.clone()].iter().cloned().collect()).into())
                }
            };
            trees.splice(cut, new);
        }
        let input = quote!(#(#trees)*);
        let calls = [valid::permutations, valid::search, valid::lanes]
            .map(|validate| expand(validate, input.clone()));
        for output in calls.into_iter().chain([expand_table(input)]) {
            if output
                .clone()
                .into_iter()
                .any(|tree| matches!(tree, TokenTree::Ident(name) if name == "compile_error"))
            {
                assert_eq!(output.to_string().matches("compile_error").count(), 1);
                errors += 1;
            } else {
                codes += 1;
            }
            // The largest plan, 720 steps of up to six stores, is about 20,000 tokens.
            assert!(size(output) < 25_000);
        }
    }
    assert!(codes > 125 && errors > 125, "{codes} {errors}");
}
