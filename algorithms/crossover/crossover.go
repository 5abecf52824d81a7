// Package crossover holds the crossovers of the genetic algorithms, and lets a
// program add its own.
//
// A crossover is one function from two parents to a child, in either of two
// forms. A Func returns an order of the customers 1 to n, which the algorithm
// cuts into tours. A ToursFunc returns the tours themselves, and may leave
// customers out for the algorithm to insert. Once an operator is registered, a
// spec can name it wherever it can name a built-in one. Package operatortest
// checks it.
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
	// Tours holds the same routes by vehicle. No tour or route is empty, but an
	// algorithm that keeps infeasible solutions may offer one that is overloaded or late.
	Tours []vrp.Tour
}

// A Func returns a child that holds each customer once. It leaves the parents
// and the problem as they are, and draws from random alone. The caller copies
// the child, so the next call may reuse its memory.
type Func func(a, b Parent, p *vrp.Problem, random *rand.Rand) []int

// A ToursFunc is a Func that returns tours, which may share memory with the
// parents'. Child helps to build them.
//
// A customer who is visited twice, or an unknown customer or vehicle type, fails
// the run. The algorithm mends all else: it drops empty routes, gives a route
// beyond a vehicle's cap a tour of its own, moves a tour for which no vehicle is
// left to another type or else breaks it up, inserts the customers who are left
// out, and deals with overload and lateness.
type ToursFunc func(a, b Parent, p *vrp.Problem, random *rand.Rand) []vrp.Tour

// An Operator is a named crossover. It has one of Cross, Setup, CrossTours and SetupTours.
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
	// CrossTours and SetupTours are Cross and Setup for an operator that returns tours.
	CrossTours ToursFunc
	SetupTours func(p *vrp.Problem, params algorithms.Values) ToursFunc
	// Refuses holds the extensions under which the operator makes no sense. The contract
	// is the same under all of them: the algorithm keeps one customer of each group,
	// chooses the depots of reloads, and mends what a vehicle may not carry.
	Refuses vrp.Extensions
}

// Start returns the operator's function for one run; nil params are the defaults.
// Of an operator that returns tours it makes one that lays them end to end, and
// then the customers who are left out.
func (o Operator) Start(p *vrp.Problem, params algorithms.Values) Func {
	if cross := o.StartTours(p, params); cross != nil {
		return asOrder(cross, p)
	}
	if o.Setup != nil {
		return o.Setup(p, o.orDefaults(params))
	}
	return o.Cross
}

// StartTours returns the operator's function for one run, or nil if it returns an order.
func (o Operator) StartTours(p *vrp.Problem, params algorithms.Values) ToursFunc {
	if o.SetupTours != nil {
		return o.SetupTours(p, o.orDefaults(params))
	}
	return o.CrossTours
}

func (o Operator) orDefaults(params algorithms.Values) algorithms.Values {
	if params == nil {
		params = algorithms.Values{}
		for _, declared := range o.Params {
			params[declared.Name] = declared.Default
		}
	}
	return params
}

var registered = registry.New[Operator]("crossover")

// Register makes an operator available by its name. Call it from init, or from
// main before cli.Main. It panics if the name is taken or the operator incomplete.
// A program's own bcrc, copy, eax, shuffle or srex replaces the built-in one.
func Register(o Operator) {
	if o.Name == Adaptive {
		panic(fmt.Sprintf("the crossover name %q is reserved", Adaptive))
	}
	forms := 0
	for _, set := range []bool{o.Cross != nil, o.Setup != nil, o.CrossTours != nil, o.SetupTours != nil} {
		if set {
			forms++
		}
	}
	if forms != 1 {
		panic(fmt.Sprintf("the crossover %q must have one of Cross, Setup, CrossTours and SetupTours", o.Name))
	}
	registered.Add(o.Name, o)
}

// offer registers a built-in operator whose name a program may take for its own.
func offer(o Operator) { registered.Offer(o.Name, o) }

// Lookup returns the operator of that name, or an error that suggests one.
func Lookup(name string) (Operator, error) { return registered.Get(name) }

// Names returns the names of the registered operators, in order.
func Names() []string { return registered.Names() }

// All returns the registered operators, in order of name.
func All() []Operator { return registered.All() }
