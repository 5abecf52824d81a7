package results

import (
	"encoding/json"
	"testing"
	"time"
)

// shard returns a store with the slots of these runs alone, out of three.
func shard(t *testing.T, runs ...Run) *Store {
	s, plan := newStore(t), planOf("a", 0)
	for _, slot := range planOf("a", 3).Slots {
		for _, run := range runs {
			if run.ID == slot.RunID {
				plan.Slots = append(plan.Slots, slot)
			}
		}
	}
	check(s.SetPlan(plan))
	check(s.Save(runs...))
	return s
}

func redone(i int) Run {
	run := runOf(i)
	run.Objective, run.Build, run.Finished = 99, "v2", run.Finished.Add(time.Hour)
	return run
}

func TestMergingTwiceChangesNothing(t *testing.T) {
	s, one, two := newStore(t), shard(t, runOf(3), failedRun(2)), shard(t, runOf(1))
	must(one.AddCase(Case{Name: "monday"}, triangle()))
	must(one.AddModel(json.RawMessage("{}")))
	changes := func() (n int) {
		check(s.db.QueryRow("SELECT total_changes()").Scan(&n))
		return n
	}
	equal(t, Merged{Added: 2}, must(s.Merge(one.path)))
	equal(t, Merged{Added: 1}, must(s.Merge(two.path)))
	equal(t, []Status{Done, Failed, Done}, statuses(s, "a"))
	equal(t, runOf(3), must(s.Run(runOf(3).ID)))
	equal(t, must(one.Cases()), must(s.Cases()))
	equal(t, must(one.LatestModel()), must(s.LatestModel()))

	before := changes()
	equal(t, Merged{Known: 2}, must(s.Merge(one.path)))
	equal(t, Merged{Known: 1}, must(s.Merge(two.path)))
	equal(t, Merged{Known: 3}, must(s.Merge(s.path)))
	equal(t, before, changes())
}

func TestTheBetterAttemptWinsInEitherOrder(t *testing.T) {
	redid := func() *Store {
		s := shard(t, runOf(1))
		check(s.Supersede(runOf(1).ID))
		check(s.Save(redone(1)))
		return s
	}
	for _, c := range []struct {
		into, from *Store
		want       Run
	}{
		{shard(t, failedRun(1)), shard(t, runOf(1)), runOf(1)},
		{shard(t, runOf(1)), shard(t, failedRun(1)), runOf(1)},
		{shard(t, runOf(1)), redid(), redone(1)},
		{redid(), shard(t, runOf(1)), redone(1)},
	} {
		equal(t, []string(nil), must(c.into.Merge(c.from.path)).Conflicts)
		equal(t, c.want, must(c.into.Run(c.want.ID)))
	}
}

func TestConflictsAreNamedAndTheRestIsMerged(t *testing.T) {
	s := shard(t, runOf(2))
	equal(t, Merged{Added: 1, Conflicts: []string{"run " + runOf(2).ID +
		" of genetic has the objective 99.0, but 12.25 is stored; the builds are v2 and v1; runs with a time limit do not repeat"}},
		must(s.Merge(shard(t, redone(2), runOf(3)).path)))
	equal(t, runOf(2), must(s.Run(runOf(2).ID)))

	other, plan := newStore(t), planOf("a", 2)
	plan.Slots[1].RunID = "another"
	check(other.SetPlan(plan))
	equal(t, []string{`in experiment "a", label "pmx" on "triangle" stands for other runs than are stored; the spec or the instance has changed`},
		must(s.Merge(other.path)).Conflicts)
}
