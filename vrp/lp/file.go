package lp

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"
)

// A sum is a linear expression.
type sum struct {
	terms    []term
	constant float64
}

type term struct {
	coefficient float64
	variable    string
}

// variable returns the variable of that name and those indices, such as x_1_2.
func variable(name string, indices ...int) sum {
	for _, i := range indices {
		name += "_" + strconv.Itoa(i)
	}
	return sum{terms: []term{{1, name}}}
}

func constant(x float64) sum { return sum{constant: x} }

// add changes s, and is for building long sums.
func (s *sum) add(factor float64, other sum) {
	for _, t := range other.terms {
		s.terms = append(s.terms, term{factor * t.coefficient, t.variable})
	}
	s.constant += float64(factor * other.constant)
}

func (s sum) plus(other sum) sum {
	return sum{slices.Concat(s.terms, other.terms), s.constant + other.constant}
}

func (s sum) minus(other sum) sum { return s.plus(other.times(-1)) }

func (s sum) times(factor float64) sum {
	var product sum
	product.add(factor, s)
	return product
}

// merged returns the terms with each variable once, as the format requires.
func (s sum) merged() []term {
	var terms []term
	at := make(map[string]int, len(s.terms))
	for _, t := range s.terms {
		if k, seen := at[t.variable]; seen {
			terms[k].coefficient += t.coefficient
			continue
		}
		at[t.variable] = len(terms)
		terms = append(terms, t)
	}
	return terms
}

// A file writes rows in the CPLEX LP format as they come. Variables are
// continuous and not negative unless they are declared binary.
type file struct {
	out      *bufio.Writer
	rows     int
	binaries []string
}

func (f *file) comment(text string) { fmt.Fprintf(f.out, "\\ %s\n", text) }

func (f *file) binary(v sum) sum {
	f.binaries = append(f.binaries, v.terms[0].variable)
	return v
}

func (f *file) minimize(objective sum) {
	fmt.Fprint(f.out, "Minimize\n cost:")
	f.terms(objective)
	fmt.Fprint(f.out, "\nSubject To\n")
}

func (f *file) atMost(left, right sum) { f.row(left.minus(right), "<=") }
func (f *file) equal(left, right sum)  { f.row(left.minus(right), "=") }

// atMostIf holds where the condition, a sum of binaries, is 1. Otherwise left
// may exceed right by big. A condition without terms is never met.
func (f *file) atMostIf(condition sum, big float64, left, right sum) {
	if len(condition.terms) > 0 {
		f.atMost(left, right.plus(constant(1).minus(condition).times(big)))
	}
}

func (f *file) row(s sum, relation string) {
	f.rows++
	fmt.Fprintf(f.out, " c%d:", f.rows)
	f.terms(s)
	fmt.Fprintf(f.out, " %s %s\n", relation, number(0-s.constant))
}

func (f *file) terms(s sum) {
	const perLine = 5 // Some solvers read no more than 255 characters a line.
	for k, t := range s.merged() {
		if k > 0 && k%perLine == 0 {
			fmt.Fprint(f.out, "\n  ")
		}
		sign := '+'
		if t.coefficient < 0 {
			sign = '-'
		}
		fmt.Fprintf(f.out, " %c %s %s", sign, number(max(t.coefficient, -t.coefficient)), t.variable)
	}
}

func (f *file) end() error {
	fmt.Fprintln(f.out, "Binary")
	for _, name := range f.binaries {
		fmt.Fprintln(f.out, "", name)
	}
	fmt.Fprintln(f.out, "End")
	return f.out.Flush()
}

func number(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
