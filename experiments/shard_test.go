package experiments

import (
	"slices"
	"testing"
)

func TestShardsDivideThePlanEvenly(t *testing.T) {
	plan := expand(t, twoInstances+`
algorithms:
  - {use: toy, label: long, budget: {seconds: 30}, params: {threads: 2}}
  - {use: toy, label: short, budget: {seconds: 1}, grid: {size: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}}
  - {use: toy, label: untimed}
replications: 7`)
	const count = 4
	var all []Run
	var seconds []float64
	var untimed []int
	for index := 1; index <= count; index++ {
		runs := plan.Shard(Shard{index, count}).Runs
		all = append(all, runs...)
		seconds, untimed = append(seconds, 0), append(untimed, 0)
		for _, run := range runs {
			if seconds[index-1] += run.timedCost(); run.timedCost() == 0 {
				untimed[index-1]++
			}
		}
	}
	equal(t, "the shards together", ids(all), ids(plan.Runs))
	equal(t, "seconds in each shard", seconds, []float64{245, 245, 245, 245})
	if slices.Max(untimed)-slices.Min(untimed) > 1 {
		t.Errorf("runs without a time limit in each shard: %v", untimed)
	}

	reversed := slices.Clone(plan.Runs)
	slices.Reverse(reversed)
	equal(t, "a shard of the runs in another order", ids(Pack(reversed, count)[1]), ids(plan.Shard(Shard{2, count}).Runs))
}

func TestParseShard(t *testing.T) {
	if shard, err := ParseShard("2/8"); err != nil || shard != (Shard{2, 8}) {
		t.Errorf("got %v, %v", shard, err)
	}
	for _, text := range []string{"", "2", "0/4", "5/4", "1/0", "a/b", "1/2/3", "1/1000000000"} {
		if _, err := ParseShard(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
