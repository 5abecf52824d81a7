package results

import "testing"

func TestANewPlanChangesSlotsAndLosesNoRun(t *testing.T) {
	s := newStore(t)
	check(s.SetPlan(planOf("a", 2)))
	check(s.Save(runOf(1), runOf(2)))
	check(s.SetPlan(planOf("a", 1)))
	equal(t, 1, len(must(s.Entries("a"))))
	check(s.SetPlan(planOf("b", 3)))
	equal(t, []Status{Done, Done, Missing}, statuses(s, ""))

	check(s.SetPlan(planOf("a", 1)))
	equal(t, []string{"b", "a"}, must(s.Experiments()))
	_, err := s.Entries("c")
	wantError(t, err, `unknown experiment "c"`)
}

func TestEntriesFollowTheOrderOfTheSpec(t *testing.T) {
	s := newStore(t)
	want := []Slot{{"z", "y", 2, "1"}, {"z", "y", 10, "2"}, {"z", "b", 1, "3"}, {"a", "y", 1, "4"}}
	plan := Plan{Experiment: Experiment{Name: "a", Instances: []Instance{{Name: "z"}, {Name: "a"}}}, Slots: want}
	wantError(t, s.SetPlan(plan), "does not list them both")
	plan.Labels = []Label{{Name: "y"}, {Name: "b"}}
	check(s.SetPlan(plan))
	var got []Slot
	for _, entry := range must(s.Entries("a")) {
		got = append(got, entry.Slot)
	}
	equal(t, want, got)
}

func statuses(s *Store, experiment string) (all []Status) {
	for _, entry := range must(s.Entries(experiment)) {
		all = append(all, entry.Status)
	}
	return all
}
