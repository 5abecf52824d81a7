package results

import "testing"

func outside(instance, label string, objective float64) Entry {
	return Entry{Slot{instance, label, 1, ""}, Run{Algorithm: "imported", Status: Done, Objective: objective}}
}

func TestImportedRunsOutlastANewPlan(t *testing.T) {
	s, a := newStore(t), Experiment{Name: "a"}
	check(s.SetPlan(planOf("a", 1)))
	equal(t, Imported{Added: 2}, must(s.Import(a, []Entry{outside("square", "peer", 0), outside("triangle", "peer", 5)})))
	equal(t, Imported{Replaced: 1, Unchanged: 1}, must(s.Import(a, []Entry{outside("square", "peer", 0), outside("triangle", "peer", 6)})))

	check(s.SetPlan(planOf("a", 2)))
	equal(t, []Status{Missing, Missing, Done, Done}, statuses(s, "a"))
	replaced := must(s.Entries("a"))[2]
	equal(t, 6.0, replaced.Objective)
	equal(t, 5.0, must(s.History(replaced.ID))[0].Objective)
}

func TestImportCannotOverwriteASpecsRun(t *testing.T) {
	s, a := newStore(t), Experiment{Name: "a"}
	check(s.SetPlan(planOf("a", 1)))
	check(s.Save(runOf(1)))
	equal(t, Imported{Unchanged: 1}, must(s.Import(a, []Entry{outside("triangle", "pmx", runOf(1).Objective)})))
	_, err := s.Import(a, []Entry{outside("square", "peer", 1), outside("triangle", "pmx", 1)})
	wantError(t, err, "use another label")
	equal(t, 1, len(must(s.Entries("a"))))
}
