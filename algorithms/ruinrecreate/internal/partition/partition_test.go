package partition

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

const rows = 10

// randomProblem starts with a dear column for each row, as the known solution.
func randomProblem(seed uint64) *Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	p := &Problem{Rows: rows, Limits: []int{rows, random.IntN(3)}}
	for r := range int32(rows) {
		p.Columns = append(p.Columns, Column{Cost: 10, Rows: []int32{r}})
	}
	for range 30 {
		c := Column{Group: random.IntN(2)}
		for _, r := range random.Perm(rows)[:2+random.IntN(3)] {
			c.Rows = append(c.Rows, int32(r))
			c.Cost += 4 + 6*random.Float64()
		}
		p.Columns = append(p.Columns, c)
	}
	return p
}

func mask(c Column) (m uint) {
	for _, r := range c.Rows {
		m |= 1 << r
	}
	return m
}

// cheapest tries every way to cover the open rows.
func cheapest(p *Problem, open uint, room []int) float64 {
	if open == 0 {
		return 0
	}
	least := math.Inf(1)
	for _, c := range p.Columns {
		if m := mask(c); m&open == m && bits.TrailingZeros(m) == bits.TrailingZeros(open) && room[c.Group] > 0 {
			room[c.Group]--
			least = min(least, c.Cost+cheapest(p, open&^m, room))
			room[c.Group]++
		}
	}
	return least
}

func never() bool { return false }

func TestImproveFindsTheOptimum(t *testing.T) {
	for seed := range uint64(100) {
		p := randomProblem(seed)
		cost, open, room := 0.0, uint(1<<rows-1), slices.Clone(p.Limits)
		want := cheapest(p, open, room)
		for _, j := range p.Improve(rows, 1e8, never) {
			c := p.Columns[j]
			if room[c.Group]--; mask(c)&open != mask(c) || room[c.Group] < 0 {
				t.Fatalf("seed %d: column %d covers a row again, or passes its limit", seed, j)
			}
			cost, open = cost+c.Cost, open&^mask(c)
		}
		if open != 0 || math.Abs(cost-want) > 1e-4 {
			t.Errorf("seed %d: rows %b are open at a cost of %v, want %v", seed, open, cost, want)
		}
	}
}

func TestImproveReturnsNothingWithoutGainOrTime(t *testing.T) {
	p := randomProblem(1)
	if got := p.Improve(rows, 1e8, func() bool { return true }); got != nil {
		t.Errorf("once stopped, got %v", got)
	}
	for j := range p.Columns {
		p.Columns[j].Cost = float64(10 * len(p.Columns[j].Rows))
	}
	if got := p.Improve(rows, 1e6, never); got != nil {
		t.Errorf("with every partition at one cost, got %v", got)
	}
}
