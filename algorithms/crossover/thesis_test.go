package crossover

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

// The parents of §6.4. The edge lists of Table 6.1 belong to edgeParent, not parentB.
var (
	parentA    = []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}
	parentB    = []int{5, 6, 9, 1, 4, 2, 10, 8, 3, 7}
	edgeParent = []int{5, 6, 7, 9, 1, 4, 2, 10, 8, 3}
)

// tenCustomers is the example of Table 6.2 and Figure 6.2.
func tenCustomers() *vrp.Problem {
	p := new(vrp.Problem)
	for _, n := range [][4]float64{
		{70, 70, 0, 3598}, {38, 105, 2808, 2968}, {100, 5, 668, 828}, {111, 78, 1021, 1181},
		{96, 62, 0, 3481}, {122, 11, 1922, 2082}, {94, 18, 0, 3451}, {60, 89, 2597, 2757},
		{67, 123, 906, 1066}, {99, 53, 0, 3475}, {26, 24, 0, 3445},
	} {
		p.Nodes = append(p.Nodes, vrp.Node{X: n[0], Y: n[1], Windows: []vrp.Window{{Open: n[2], Close: n[3]}}})
	}
	return p
}

func cross(t *testing.T, name string, a, b Parent, seed uint64) []int {
	t.Helper()
	operator, err := Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	p := tenCustomers()
	return operator.Start(p, nil)(a, b, p, rand.New(rand.NewPCG(seed, 0)))
}

func expect(t *testing.T, what string, got []int, want ...int) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestPrecedenceLists(t *testing.T) {
	p := tenCustomers()
	expect(t, "by closing", byClosing(p).list(10), 2, 8, 3, 5, 7, 1, 10, 6, 9, 4)
	expect(t, "by opening", byOpening(p).list(10), 4, 6, 9, 10, 2, 8, 3, 5, 7, 1)
	// The printed list of angles does not follow from the coordinates; this one does.
	expect(t, "by angle", byAngle(p).list(10), 3, 8, 7, 1, 10, 2, 6, 5, 9, 4)
	wide := byCompatibility(p).list(10)[6:]
	expect(t, "the most compatible", slices.Sorted(slices.Values(wide)), 4, 6, 9, 10)
}

func TestMergedExamples(t *testing.T) {
	a, b := Parent{Order: parentA}, Parent{Order: parentB}
	expect(t, "mx-latest", cross(t, "mx-latest", a, b, 0), 5, 2, 3, 1, 4, 6, 7, 8, 9, 10)
	expect(t, "mx-earliest", cross(t, "mx-earliest", a, b, 0), 5, 6, 9, 4, 1, 2, 10, 8, 3, 7)
}

func TestPartiallyMatchedExample(t *testing.T) {
	child := newSwapper(tenCustomers())
	expect(t, "the first child", partiallyMatched(child, parentA, parentB, 2, 6), 5, 6, 9, 1, 4, 2, 7, 8, 3, 10)
	expect(t, "the second child", partiallyMatched(child, parentB, parentA, 2, 6), 1, 2, 3, 4, 5, 6, 10, 8, 9, 7)
}

func TestEdgeListsOfTable61(t *testing.T) {
	table := make(edgeTable, 11)
	table.fill(parentA, edgeParent)
	for i, want := range [][]int{
		{2, 4, 9, 10}, {1, 3, 4, 10}, {2, 4, 5, 8}, {1, 2, 3, 5}, {-6, 3, 4},
		{-7, -5}, {-6, 8, 9}, {3, 7, 9, 10}, {1, 7, 8, 10}, {1, 2, 8, 9},
	} {
		var got []int
		for _, l := range table[i+1].links[:table[i+1].count] {
			if l.common {
				l.to = -l.to
			}
			got = append(got, l.to)
		}
		slices.Sort(got)
		expect(t, fmt.Sprint("the list of ", i+1), got, want...)
	}
}

// The example reaches 1 2 10 9 7 by chance. There ER may go on to 8, as printed,
// and EER must go on to 6. From 5, the printed EER child takes 3, against its
// own rule: 4 has fewer edges left.
func TestEdgeRecombinationExamples(t *testing.T) {
	for name, want := range map[string][]string{
		"er":  {"[6 5 4 3 8]", "[8 3 4 5 6]"},
		"eer": {"[6 5 4 3 8]"},
	} {
		var endings []string
		for seed := range uint64(500) {
			child := cross(t, name, Parent{Order: parentA}, Parent{Order: edgeParent}, seed)
			if slices.Equal(child[:5], []int{1, 2, 10, 9, 7}) {
				endings = append(endings, fmt.Sprint(child[5:]))
			}
		}
		slices.Sort(endings)
		if endings = slices.Compact(endings); !slices.Equal(endings, want) {
			t.Errorf("%s ends with %v, want %v", name, endings, want)
		}
	}
}

func TestComparators(t *testing.T) {
	expect(t, "ox", ordered(make([]int, 10), make([]bool, 11), parentA, parentB, 2, 6), 1, 2, 3, 4, 5, 6, 10, 8, 7, 9)
	a, b := Parent{Order: parentA, Routes: [][]int{{4, 2, 9}}}, Parent{Order: parentB, Routes: [][]int{{1, 2, 3}, {10, 9, 8}}}
	expect(t, "cx", cross(t, "cx", a, b, 0), 1, 6, 3, 4, 5, 2, 10, 8, 9, 7)
	expect(t, "route-exchange", cross(t, "route-exchange", a, b, 0), 4, 2, 9, 1, 3, 10, 8, 5, 6, 7)
}
