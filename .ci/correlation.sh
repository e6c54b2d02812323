# The checks of the `correlation` example's three methods. `examples` runs them.

correlation_methods() {
    local file=$scratch/pairs formulas output both side method

    # pairs N X Y: writes N pairs, from two formulas in i.
    pairs() { local i; { echo x,y; for ((i = 0; i < $1; i++)); do echo "$(($2)),$(($3))"; done; } >"$file"; }
    # same TEXT ARGUMENTS...: the whole output is TEXT.
    same() { diff <(echo "$1") <(correlation "${@:2}" "$file") || exit 1; echo "ok: the same with ${*:2}"; }
    # near P ARGUMENTS...: the output is an estimate, within four of its standard errors of P.
    near() {
        correlation "${@:2}" "$file" | awk -v want="$1" '
            /^Monte Carlo estimate/ { labelled = 1 } /^p-value/ { p = $2 } /^standard error/ { error = $3 }
            END { print "estimate", p, "of", want; exit !(labelled && error < 0.001 && (p - want) ^ 2 < (4 * error) ^ 2) }'
    }

    # counts ALL GREATER LESS TWO-SIDED: of ALL orderings, every method finds that many on each side.
    counts() {
        local all=$1
        for side in greater less two-sided; do
            shift
            for method in visit merge; do expect "count $1" correlation --alternative $side --method $method "$file"; done
            near "$(awk "BEGIN { print $1 / $all }")" --alternative $side --method estimate
        done
    }
    # hints ARGUMENTS...: how many hints go to standard error.
    hints() { correlation "$@" 2>&1 >/dev/null | awk '/^hint: .*--alternative less/ { n++ } END { print n + 0 }'; }

    # No ties, ties in x, in y and in both, a constant row, and sums that need more than 64 bits.
    for formulas in "i i*5%11" "i%3 i*i-40" "i*i i%4-2" "i/2*5 i*i%7*3" "4 i" "i%3*10**17+i%2 i*i%5*10**17"; do
        pairs 11 "${formulas% *}" "${formulas#* }"
        for side in greater less two-sided; do
            same "$(correlation --alternative $side --method visit "$file")" --alternative $side --method merge
        done
    done
    pairs 13 i "i*5%13"
    same "$(correlation --method visit "$file")" --method merge
    near "$(correlation "$file" | sed -n 's/^p-value //p')" --method estimate
    # The merge gives up on these, and the answer is still exact.
    pairs 13 "i*i*37%1009" "i*i*i*53%997"
    refuse "too many orderings to merge" correlation --method merge "$file"
    same "$(correlation --method visit "$file")" --seed 2

    # From SciPy 1.17's exact `permutation_test`, of r for one side and of |r| for two. Here r = -0.9.
    pairs 5 i "4-i-(i==0)+(i==1)" && counts 120 119 5 10
    expect "count 119" correlation "$file" 2>/dev/null
    expect 1 hints "$file"
    expect 0 hints --alternative greater "$file"
    expect 0 hints
    refuse "two-sided" correlation --alternative both "$file"
    # Skewed, in lanes and then too short for them. Two sides are not twice one.
    pairs 10 "i*i%7" "(i+2)**3%13/3*(i%4)" && counts 3628800 290880 3359520 544320
    pairs 8 "i*i" "i*i*i%11" && counts 40320 16227 24202 32454
    # Scaling changes no count.
    pairs 8 "(i*i-25)*4*10**16" "(i*i*i%11-5)*2*10**17" && counts 40320 16227 24202 32454
    # With r = 0, every ordering is as extreme.
    pairs 5 i "(i-2)**2" && expect "p-value 1" correlation --alternative two-sided "$file"
    # SciPy's estimates, from a million draws.
    pairs 40 "i*i%41" "i*i*i%17-i/4" && near 0.89040 --alternative less
    near 0.21995 --alternative two-sided

    # These would take hours to visit.
    pairs 15 "i*i*7919%100003" "i*i*i*104729%1000003" && expect "seed 1" correlation "$file"

    # Only 2 * 18! orderings put the two ones together.
    pairs 20 "i<2" "i<2" && expect "count 12804747411456000" correlation "$file"
    refuse "too many pairs to visit" correlation --method visit "$file"
    # R's coin 1.4.3 gives 0.0459108190517, from an exact `oneway_test`. Either row may have the ties.
    pairs 74 "i%2" "i*37%23+i%2*3" && expect "p-value 0.04591081905173161" correlation "$file"
    pairs 74 "i*37%23+i%2*3" "i%2" && expect "p-value 0.04591081905173161" correlation "$file"

    # These two are from SciPy 1.17's `permutation_test`, with two million draws.
    pairs 200 "i*7%10" "(i*i+i/3)%10" && near 0.14043
    pairs 74 i "i*i*37%101+i/3" && near 0.11444
    expect "seed 7" correlation --seed 7 "$file"
    output=$(RAYON_NUM_THREADS=1 correlation --seed 7 "$file")
    RAYON_NUM_THREADS=3 same "$output" --seed 7
    [ "$(grep ^p-value <<<"$output")" != "$(correlation --seed 8 "$file" | grep ^p-value)" ]
    # Scaling the data takes the sums past 128 bits, but does not change the estimate.
    pairs 1000 "i*7%10" "(i*i+i/3)%10" && output=$(correlation "$file")
    both=$(correlation --alternative two-sided "$file")
    pairs 1000 "(i*7%10-5)*2*10**17" "((i*i+i/3)%10-5)*2*10**17" && same "$output" --seed 1
    same "$both" --alternative two-sided
}
