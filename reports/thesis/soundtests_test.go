package thesis

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/vrplab/vrplab/results"
)

// invented returns an experiment on six instances of very different scales.
func invented(labels []string, run func(label, replication int, scale float64) results.Run) *experiment {
	x := new(experiment)
	for _, label := range labels {
		x.Labels = append(x.Labels, results.Label{Name: label})
	}
	for i, scale := range []float64{1e3, 1e4, 2e4, 5e4, 1e5, 1e6} {
		for j, label := range labels {
			for k := range replications {
				x.runs = append(x.runs, results.Entry{Slot: results.Slot{Instance: fmt.Sprint(i), Label: label}, Run: run(j, k, scale)})
			}
		}
	}
	return x
}

// handicapped tests six crossovers whose objectives differ by a handicap, and by noise of 1%.
func handicapped(seed uint64, handicaps [6]float64) soundTests {
	random := rand.New(rand.NewPCG(seed, 1))
	return testSoundly(invented([]string{eer, "a", "b", "c", "d", pmx}, func(label, _ int, scale float64) results.Run {
		return results.Run{Objective: scale * (1 + handicaps[label] + 0.01*random.NormFloat64())}
	}))
}

func TestCrossoverVerdictsFollowTheRuns(t *testing.T) {
	for name, test := range map[string]struct {
		handicaps [6]float64
		want      [3]verdict
	}{
		"as claimed":  {[6]float64{0.3, 0.1, 0.1, 0.1, 0.1, 0}, [3]verdict{holds, holds, fails}},
		"the reverse": {[6]float64{0, 0.1, 0.1, 0.1, 0.1, 0.3}, [3]verdict{fails, fails, fails}},
		"all alike":   {[6]float64{}, [3]verdict{undecided, undecided, holds}},
		"EER trails":  {[6]float64{0.02}, [3]verdict{holds, undecided, partly}},
	} {
		sound := handicapped(1, test.handicaps)
		var got [3]verdict
		got[0], _ = sound.judgeWorst(eer)
		got[1], _ = sound.judgeBest(pmx)
		got[2], _ = sound.judgeFew()
		if got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestPairedTestKeepsItsRateOfFalseAlarms(t *testing.T) {
	const trials = 300
	alarms := 0
	for seed := range uint64(trials) {
		alarms += min(1, count(handicapped(seed, [6]float64{}).paired, duel.significant))
	}
	if alarms > trials/20 {
		t.Errorf("%d false alarms in %d trials", alarms, trials)
	}
}

func TestPruningVerdictFollowsTheRuns(t *testing.T) {
	for want, with := range map[verdict]struct{ evaluated, seconds, objective float64 }{
		holds: {80, 1, 7}, partly: {80, 3, 7}, fails: {80, 1, 8},
	} {
		got, evidence := judgePruning(invented([]string{pruned, unpruned}, func(label, _ int, _ float64) results.Run {
			if label == 1 {
				return results.Run{Objective: 7, CPU: 2 * time.Second, Measures: map[string]float64{"insertions_evaluated": 100}}
			}
			return results.Run{Objective: with.objective, CPU: time.Duration(with.seconds) * time.Second, Measures: map[string]float64{"insertions_evaluated": with.evaluated}}
		}))
		if got != want {
			t.Errorf("got %q, want %q: %s", got, want, evidence)
		}
		mustContain(t, evidence, "saves 20.0% of the insertions")
	}
}

func TestTabuVerdictFollowsTheRuns(t *testing.T) {
	for want, runs := range map[verdict]struct{ step, start float64 }{holds: {0.01, 1.1}, partly: {0.01, 1.2}, fails: {0.02, 1.2}} {
		tabu := invented([]string{"tabu"}, func(_, replication int, scale float64) results.Run {
			return results.Run{Objective: scale * (1 + runs.step*float64(replication)), Measures: map[string]float64{"start_objective": scale * runs.start}}
		})
		b, err := tabuRuns(tabu)
		if err != nil {
			t.Fatal(err)
		}
		if got, evidence := judgeTabu(tabu, b.sheet); got != want {
			t.Errorf("got %q, want %q: %s", got, want, evidence)
		}
	}
}
