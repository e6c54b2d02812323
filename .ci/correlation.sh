# The checks of the `correlation` example's three methods. `examples` runs them.

correlation_methods() {
    local file=$scratch/pairs formulas output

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

    # No ties, ties in x, in y and in both, a constant row, and sums that need more than 64 bits.
    for formulas in "i i*5%11" "i%3 i*i-40" "i*i i%4-2" "i/2*5 i*i%7*3" "4 i" "i%3*10**17+i%2 i*i%5*10**17"; do
        pairs 11 "${formulas% *}" "${formulas#* }"
        same "$(correlation --method visit "$file")" --method merge
    done
    pairs 13 i "i*5%13"
    same "$(correlation --method visit "$file")" --method merge
    near "$(correlation "$file" | sed -n 's/^p-value //p')" --method estimate
    # The merge gives up on these, and the answer is still exact.
    pairs 13 "i*i*37%1009" "i*i*i*53%997"
    refuse "too many orderings to merge" correlation --method merge "$file"
    same "$(correlation --method visit "$file")" --seed 2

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
    pairs 1000 "(i*7%10-5)*2*10**17" "((i*i+i/3)%10-5)*2*10**17" && same "$output" --seed 1
}
