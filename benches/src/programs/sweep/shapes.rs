//! Shapes on both sides of each limit at which the engine changes its inner loop.
//!
//! A shape is one line: a sequence, and how many items it has. `3 x 10` is ten copies each of three
//! values. Keep the shapes of one type of sequence in one block, since each block is compiled apart.

use super::ways::sweep;
use crate::list::section;
use permgen::*;

section!("sweep");

sweep! { lexicographic, searchable:
    // An order has an unrolled loop from 3 items to 20.
    Lexicographic, 2;
    Lexicographic, 3;
    Lexicographic, 20;
    Lexicographic, 21;
    Lexicographic, 22;
    // Its block is larger from 9 items to 13, and from 14 the first permutation is apart.
    Lexicographic, 8;
    Lexicographic, 9;
    Lexicographic, 13;
    Lexicographic, 14;
    // A set of up to 64 indices fits in a word.
    Lexicographic, 63;
    Lexicographic, 64;
    Lexicographic, 65;
}

sweep! { algo:
    // An order that is chosen at run time has an unrolled loop from 6 items to 13.
    Algo::Heap, 5;
    Algo::Heap, 6;
    Algo::Heap, 13;
    Algo::Heap, 14;
    Algo::Ives, 13;
    Algo::Ives, 14;
}

sweep! { circular, searchable:
    // A ring has the limits of an order.
    Circular, 10;
    Circular, 20;
    Circular, 21;
    Circular, 23;
}

sweep! { derangements, searchable:
    Derangements, 9;
    // A table serves up to 20 items.
    Derangements, 20;
    Derangements, 21;
    // A set of up to 64 indices fits in a word.
    Derangements, 63;
    Derangements, 64;
    Derangements, 65;
}

sweep! { distinct, searchable:
    Distinct, 5 x 3;
    Distinct, 2 x 11;
    // A table serves up to 24 items.
    Distinct, 12 x 2;
    Distinct, 5 x 5;
    Distinct, 13 x 2;
    Distinct, 3 x 10;
    // A set of up to 64 indices fits in a word.
    Distinct, 21 x 3;
    Distinct, 16 x 4;
    Distinct, 13 x 5;
}

sweep! { partial, searchable:
    Partial(6), 10;
    // Nested loops serve up to 12 positions.
    Partial(12), 14;
    Partial(13), 14;
    // There are four of those loops. Past 64 items they serve only four positions.
    Partial(4), 63;
    Partial(5), 63;
    Partial(4), 64;
    Partial(5), 64;
    Partial(4), 65;
    Partial(5), 65;
    Partial(7), 90;
    Partial(3), 200;
    Partial(2), 500;
}

sweep! { distinct_partial, searchable:
    DistinctPartial(7), 8 x 2;
    // It has the limits of `Partial`.
    DistinctPartial(12), 8 x 2;
    DistinctPartial(13), 8 x 2;
    DistinctPartial(5), 21 x 3;
    DistinctPartial(4), 16 x 4;
    DistinctPartial(5), 16 x 4;
    DistinctPartial(4), 13 x 5;
    DistinctPartial(5), 13 x 5;
    DistinctPartial(5), 26 x 4;
}

sweep! { subsets, searchable:
    // Nested loops serve up to 16 positions, and there are four loops.
    Subsets(4), 30;
    Subsets(5), 30;
    Subsets(16), 24;
    Subsets(17), 24;
    Subsets(20), 28;
    Subsets(30), 60;
    // It needs no set of indices, so nothing should change at 64 items.
    Subsets(60), 63;
    Subsets(61), 64;
    Subsets(62), 65;
    Subsets(2), 700;
}

sweep! { distinct_subsets, searchable:
    // It has the limits of `Subsets`.
    DistinctSubsets(16), 10 x 3;
    DistinctSubsets(17), 10 x 3;
    DistinctSubsets(6), 26 x 4;
    DistinctSubsets(100), 4 x 60;
}

sweep! { multisets, searchable:
    // It has the limits of `Subsets`.
    Multisets(8), 14;
    Multisets(16), 6;
    Multisets(17), 6;
    Multisets(30), 6;
}

sweep! { words, searchable:
    // Nested loops serve up to 24 positions, and there are six loops.
    Words(6), 5;
    Words(7), 5;
    Words(24), 2;
    Words(25), 2;
    Words(3), 60;
}

sweep! { groupings, searchable:
    // Nested loops serve up to 20 items in groups of up to four, and there are six loops.
    Groupings(2), 6;
    Groupings(2), 8;
    Groupings(4), 16;
    Groupings(5), 15;
    Groupings(2), 20;
    Groupings(10), 20;
    Groupings(3), 21;
    Groupings(11), 22;
    // A set of up to 64 indices fits in a word.
    Groupings(3), 63;
    Groupings(2), 64;
    Groupings(5), 65;
}

sweep! { set_partitions, searchable:
    // Nested loops serve up to 20 things.
    SetPartitions(9), 9;
    SetPartitions(20), 20;
    SetPartitions(21), 21;
    SetPartitions(20), 2;
    SetPartitions(60), 3;
}

sweep! { subsets_of_sizes:
    // Each size has the limits of `Subsets`.
    Subsets::of_sizes(..), 3;
    Subsets::of_sizes(..), 13;
    Subsets::of_sizes(15..), 19;
    Subsets::of_sizes(..), 100;
}

sweep! { words_of_sizes:
    Words::of_sizes(1..), 2;
    Words::of_sizes(1..=200), 1;
}
