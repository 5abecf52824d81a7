package selector

import (
	"maps"
	"math/rand/v2"
	"slices"
)

// Geographies numbers the geography of each instance from 0, given its customers'
// places. Two instances are of one geography if a third of the smaller's places
// are also the other's, or if a chain of such pairs links them. So an instance
// stays with its cut versions, and with those that differ only in windows or name.
func Geographies[Place comparable](instances [][]Place) []int {
	geography, sizes := make([]int, len(instances)), make([]int, len(instances))
	holders := map[Place][]int{}
	for i, places := range instances {
		geography[i] = i
		shared := make([]int, i)
		for _, place := range places {
			if earlier := holders[place]; len(earlier) == 0 || earlier[len(earlier)-1] != i {
				for _, j := range earlier {
					shared[j]++
				}
				holders[place] = append(earlier, i)
				sizes[i]++
			}
		}
		for j, count := range shared {
			if count > 0 && 3*count >= min(sizes[i], sizes[j]) && geography[i] != geography[j] {
				replace(geography[:i+1], geography[i], geography[j])
			}
		}
	}
	return renumber(geography)
}

func replace(labels []int, from, to int) {
	for i, label := range labels {
		if label == from {
			labels[i] = to
		}
	}
}

// renumber counts labels from 0, in order of first appearance.
func renumber(labels []int) []int {
	numbers := map[int]int{}
	for i, label := range labels {
		if _, ok := numbers[label]; !ok {
			numbers[label] = len(numbers)
		}
		labels[i] = numbers[label]
	}
	return labels
}

// Folds returns the fold, from 0, in which Train holds out each instance.
func (d Dataset) Folds(seed uint64) []int {
	return deal(d.Instances, outerFolds, rand.New(rand.NewPCG(seed, foldStream)))
}

// deal shares whole geographies among at most count folds of about equal size:
// the largest first, each to the emptiest fold.
func deal(instances []Instance, count int, random *rand.Rand) []int {
	sizes := geographySizes(instances)
	order := slices.Sorted(maps.Keys(sizes))
	random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
	slices.SortStableFunc(order, func(a, b int) int { return sizes[b] - sizes[a] })
	filled, foldOf := make([]int, count), map[int]int{}
	for _, g := range order {
		foldOf[g] = slices.Index(filled, slices.Min(filled))
		filled[foldOf[g]] += sizes[g]
	}
	folds := make([]int, len(instances))
	for i, in := range instances {
		folds[i] = foldOf[in.Geography]
	}
	return folds
}

func geographySizes(instances []Instance) map[int]int {
	sizes := map[int]int{}
	for _, in := range instances {
		sizes[in.Geography]++
	}
	return sizes
}

// holdOut separates the instances of one fold from the rest.
func holdOut(instances []Instance, folds []int, fold int) (rest, held []Instance) {
	for i, in := range instances {
		if folds[i] == fold {
			held = append(held, in)
		} else {
			rest = append(rest, in)
		}
	}
	return rest, held
}
