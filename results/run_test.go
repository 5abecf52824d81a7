package results

import (
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func TestADoneRunIsKeptAndAFailedOneGivesWay(t *testing.T) {
	s, id := newStore(t), runOf(1).ID
	check(s.SetPlan(planOf("a", 1)))
	again := runOf(1)
	again.Objective, again.Finished = 99, again.Finished.Add(time.Hour)
	for _, run := range []Run{failedRun(1), runOf(1), again, failedRun(1)} {
		check(s.Save(run))
	}
	equal(t, runOf(1), must(s.Run(id)))
	equal(t, []Run{failedRun(1)}, must(s.History(id)))

	check(s.Supersede(id, "unknown"))
	equal(t, Missing, must(s.Entries("a"))[0].Status)
	check(s.Save(again))
	equal(t, again, must(s.Run(id)))
	equal(t, []Run{failedRun(1), runOf(1)}, must(s.History(id)))
}

func TestABatchIsStoredWholeOrNotAtAll(t *testing.T) {
	s, stray := newStore(t), runOf(2)
	check(s.SetPlan(planOf("a", 2)))
	stray.ProblemID = "unknown"
	if s.Save(runOf(1), stray) == nil {
		t.Error("a run without its problem is stored")
	}
	equal(t, 0, len(must(s.Outcomes())))
}

func TestWritersRaceToCreateAndFillOneFile(t *testing.T) {
	const writers, runs = 6, 20
	path := filepath.Join(t.TempDir(), "results.db")
	var group sync.WaitGroup
	for range writers {
		group.Go(func() {
			s := must(Open(path))
			check(s.SetPlan(planOf("a", runs)))
			for i := 1; i <= runs; i++ {
				check(s.Save(runOf(i)))
			}
			check(s.Close())
		})
	}
	group.Wait()
	equal(t, runs, count(path, "run_summary"))
	equal(t, 0, count(path, "history"))
}

func BenchmarkHundredThousandRuns(b *testing.B) {
	const n, batch = 100_000, 500
	plan := planOf("a", n)
	var s *Store
	fill := func(parent *testing.B) {
		s = newStore(parent)
		check(s.SetPlan(plan))
		runs := make([]Run, batch)
		for done := 0; done < n; done += batch {
			for i := range runs {
				runs[i] = runOf(done + i + 1)
			}
			check(s.Save(runs...))
		}
	}
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			fill(b)
		}
	})
	fill(b)
	b.Run("resume", func(b *testing.B) {
		for b.Loop() {
			check(s.SetPlan(plan))
			must(s.Outcomes())
		}
	})
	b.Run("list", func(b *testing.B) {
		for b.Loop() {
			must(s.Entries("a"))
		}
	})
}
