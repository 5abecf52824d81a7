// Package crossover holds the crossovers of the genetic algorithm, and lets a
// program add its own.
//
// A chromosome is an order of the customers 1 to n, which the algorithm decodes
// into routes. A crossover is one function from two parents to a child. Once it
// is registered, a spec can name it wherever it can name a built-in one. Package
// operatortest checks it.
package crossover

import (
	"fmt"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/internal/registry"
	"github.com/vrplab/vrplab/vrp"
)

// Adaptive is the name under which the genetic algorithm chooses among several
// crossovers by their success. No operator can take it.
const Adaptive = "adaptive"

// A Parent is a chromosome with what it decodes to. It is valid for one call.
type Parent struct {
	// Order holds each customer once.
	Order []int
	// Routes holds the routes of every tour, without the depot. An orphan is in none.
	Routes [][]int
	// Objective is the cost of the decoded solution.
	Objective float64
}

// A Func returns a child that holds each customer once. It leaves the parents
// and the problem as they are, and draws from random alone. The caller copies
// the child, so the next call may reuse its memory.
type Func func(a, b Parent, p *vrp.Problem, random *rand.Rand) []int

// An Operator is a named crossover. It has either Cross or Setup.
type Operator struct {
	// Name is what a spec says: lower case, with hyphens.
	Name string
	// Help says in one sentence what the operator does.
	Help string
	// Cross is the operator. Several runs may call it at once.
	Cross Func
	// Setup returns the operator for one run, for one that has parameters, or
	// tables or scratch space of its own.
	Setup func(p *vrp.Problem, params algorithms.Values) Func
	// Params declares what Setup is given. A spec sets the parameter "bias" of
	// the operator "mine" as "mine.bias".
	Params []algorithms.Param
	// Twins makes each pair of parents have a second child, from a call with the
	// parents exchanged and the same random numbers.
	Twins bool
}

// Start returns the operator's function for one run.
func (o Operator) Start(p *vrp.Problem, params algorithms.Values) Func {
	if o.Setup != nil {
		return o.Setup(p, params)
	}
	return o.Cross
}

var registered = registry.New[Operator]("crossover")

// Register makes an operator available by its name. Call it from init, or from
// main before cli.Main. It panics if the name is taken or the operator incomplete.
func Register(o Operator) {
	if o.Name == Adaptive {
		panic(fmt.Sprintf("the crossover name %q is reserved", Adaptive))
	}
	if (o.Cross == nil) == (o.Setup == nil) {
		panic(fmt.Sprintf("the crossover %q must have either Cross or Setup", o.Name))
	}
	registered.Add(o.Name, o)
}

// Lookup returns the operator of that name, or an error that suggests one.
func Lookup(name string) (Operator, error) { return registered.Get(name) }

// Names returns the names of the registered operators, in order.
func Names() []string { return registered.Names() }

// All returns the registered operators, in order of name.
func All() []Operator { return registered.All() }
