# The step that runs the examples. `run` reads this file.

examples() {
    cargo build --release -p permgen --all-features --examples
    local PATH=$root/target/release/examples:$PATH file=$scratch/input

    expect "length 197" tour
    expect "length 197" branch_and_bound
    expect "length 197" route
    expect "proved the shortest" route
    expect "cost 86" qap
    expect "count 55448" correlation
    expect "9567+1085=10652" alphametic SEND+MORE=MONEY
    expect "no solution" alphametic A+B=AB+B
    refuse "11 different letters" alphametic ABCDE+FGHIJ=K
    refuse "unknown order" network heep
    for picture in docs/networks/*.svg; do
        network "$(basename "$picture" .svg)" | cmp - "$picture"
    done

    shortest_of_shards() { for i in "${@:2}"; do "$1" --shard "$i/3"; done | grep ^length | sort -nk2 | sed -n 1p; }
    for example in tour branch_and_bound; do
        expect "length 197" shortest_of_shards $example 0 1 2
        expect "length 197" shortest_of_shards $example 1 2 3
    done
    refuse "I at most K" tour --shard 4/3

    # One-way, with a byte-order mark, CRLF, tabs, commas and a blank line.
    printf '\xef\xbb\xbf3\r\n\r\n99,1,10\r\n10\t99\t2\r\n3, 10, 99\r\n' >"$file"
    expect "length 6" tour "$file"
    expect "length 6" branch_and_bound "$file"
    echo "1 7" >"$file" && expect "length 0" tour "$file" && expect "length 0" branch_and_bound "$file"
    echo "2 0 1 1" >"$file" && refuse "a number is missing" tour "$file"
    echo "2 0 1 1 0 5" >"$file" && refuse "left over after the matrix" tour "$file"
    echo "2 0 far 1 0" >"$file" && refuse '`far` is not a number' tour "$file"
    echo "21" >"$file" && refuse 'the size is `21`, but must be a number from 1 to 20' tour "$file"
    # Scaling the data changes the width of the lanes, but not the count.
    for e in "" 0 000 0000000; do
        echo "4  -1$e 0 1$e 2$e  2$e 1$e 4$e 3$e" >"$file" && expect "count 5" correlation "$file"
        # Two ones among eleven meet two ones in 2 * 9! orderings.
        echo "11" 1$e 0 0 0 0 0 0 0 0 0 1$e  1$e 0 0 0 0 0 0 0 0 0 1$e >"$file" && expect "count 725760" correlation "$file"
    done

    local cases=permgen/examples/reader/tests/files
    for example in tour branch_and_bound route; do
        expect "length 10.75" $example $cases/no_size.txt
        expect "length 14" $example $cases/two_sizes.txt
        expect "length 14" $example $cases/labelled.csv
        expect "length 12" $example $cases/points.csv
        expect "length 34.14213562373095" $example $cases/floats.csv
        expect "length 17" $example $cases/long_labels.csv
        expect "length 6" $example $cases/inch.csv
        expect "length 12" $example $cases/remarks.csv
        expect "length 13" $example $cases/brackets.txt
        expect "length 6" $example $cases/numbered.csv
        expect "length 16" $example $cases/triangle.csv
        expect "length 16" $example $cases/semicolons.txt
    done
    with_notes() { "$@" 2>&1; }
    expect "note: $cases/floats.csv: values are rounded, to no fewer than 12 digits" with_notes tour $cases/floats.csv
    for example in tour branch_and_bound; do
        expect "length 18" $example $cases/no_road.csv
        expect "note: $cases/no_road.csv: -1 or infinity means no road, in 4 of the cells" with_notes $example $cases/no_road.csv
        # One way round, so that only one shard has a tour.
        printf '0 inf inf 1\n2 0 inf inf\ninf 3 0 inf\ninf inf 4 0\n' >"$file"
        expect "tour [0, 3, 2, 1]" $example "$file"
        expect "this shard has no tours" $example --shard 1/3 "$file"
        # Every city has a road, but city 0 is the only way to the others.
        printf '0 4 7\n4 0 -1\n7 -1 0\n' >"$file"
        refuse "no tour is left" $example "$file"
        refuse "no tour is left" $example --shard 1/2 "$file"
        echo "2  0 -1 -2 0" >"$file" && expect "length -3" $example "$file"
    done
    route_maps
    echo "2  0 -1 -1 0  0 3 3 0" >"$file" && expect "cost -6" qap "$file"
    expect "count 7" correlation $cases/commas.csv
    expect "count 2" correlation $cases/columns.csv
    expect "count 6" correlation $cases/remarks.csv
    # The products need more than 64 bits, and the last digit breaks a tie.
    printf 'x,y\n0,0\n1,1\n1.00000000000000001,9\n' >"$file" && expect "count 1" correlation "$file"
    printf 'a,b\n0,5\n5,0\n' >"$file" && refuse "may head two columns or a table in rows" tour "$file"
    expect "p-value 0.016666666666666666" correlation $cases/bare_pairs.csv
    expect "length 140" tour $cases/bare_points.csv
    expect "count 208" correlation $cases/ties.txt
    correlation_methods
    expect "cost 6" qap $cases/optimum.dat
    expect "cost 6" qap $cases/declared.txt
    echo "2  0 0.5 0.5 0  0 1.5 1 0" >"$file" && expect "cost 1.25" qap "$file"
    printf '0;1,234\n1,234;0\n' >"$file" && refuse 'line 1: `1,234` may be' tour "$file"

    have_data || return 0
    expect "length 3323" tour "$data/burma14.txt"
    # The line above tried every tour of this map. The best one is in the first shard.
    expect "length 3323" tour --shard 0/13 "$data/burma14.tsp"
    expect "length 3323" branch_and_bound "$data/burma14.tsp"
    expect "length 2085" branch_and_bound "$data/gr17.tsp"
    expect "length 39" branch_and_bound "$data/br17.atsp"
    expect "length 39" route "$data/br17.atsp"
    expect "length 7542" route "$data/berlin52.tsp"
    refuse "use branch_and_bound" tour "$data/gr17.tsp"
    # One instance with its optimum after the size, and one without. Each takes one thread.
    sed '1s/12/12 578/' "$data/nug12.dat" >"$file"
    expect "cost 578" qap "$file" &
    expect "cost 1652" qap "$data/had12.dat"
    wait $!
    expect "length 6859" branch_and_bound "$data/ulysses16.txt"
    expect "length 2085" branch_and_bound "$data/gr17.txt"
    expect "count 3723206" correlation "$data/ranks12.txt"
}

# random_map N SEED LEAST MISSING: one-way legs from LEAST on, of which MISSING in 100 are no road.
random_map() {
    awk -v n="$1" -v x="$2" -v least="$3" -v missing="$4" '
        function roll() { x = (x * 16807 + 11) % 2147483647; return int(x / 7) % 100 }
        BEGIN {
            print n
            for (i = 0; i < n * n; i++) printf "%s%s", (roll() < missing ? "inf" : least + roll()), (i % n == n - 1 ? "\n" : " ")
        }'
}

# `route`, on maps that a careless bound gets wrong, and on those too large for the other examples.
route_maps() {
    local file=$scratch/map seed
    echo "1 7" >"$file" && expect "length 0" route "$file"
    echo "2  0 -1 -2 0" >"$file" && expect "length -3" route "$file"
    for seed in 1 2 3 4 5 6; do
        random_map 13 $seed $((seed % 2 * -50)) $((seed % 3 * 20)) >"$file"
        expect "$(branch_and_bound "$file" | grep ^length)" route "$file"
    done
    # No road leads to the last city, which the reader does not check on a map this large.
    random_map 30 1 0 0 | sed '2,$s/[0-9]*$/inf/' >"$file" && refuse "no tour is left" route "$file"

    verdict() { route "$@" | tail -n 1 | cut -d: -f1; }
    random_map 200 1 0 10 >"$file"
    expect "not proved, out of time" verdict --seconds 0 "$file"
    refuse "200 cities are more than 20; use route" tour "$file"
    refuse "use route" branch_and_bound "$file"
    echo "201" >"$file" && refuse "from 1 to 200" route "$file"
    refuse "a number of seconds" route --seconds -1
}
