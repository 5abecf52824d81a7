// Package mutation holds the mutations of the genetic algorithm, and lets a
// program add its own. A mutation is one function that reorders a chromosome, an
// order of the customers 1 to n. Package operatortest checks it.
package mutation

import (
	"fmt"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/internal/registry"
	"github.com/vrplab/vrplab/vrp"
)

// A Func reorders the customers in place. It leaves the problem as it is, and
// draws from random alone.
type Func func(order []int, p *vrp.Problem, random *rand.Rand)

// An Operator is a named mutation. It has either Mutate or Setup.
type Operator struct {
	// Name is what a spec says: lower case, with hyphens.
	Name string
	// Help says in one sentence what the operator does.
	Help string
	// Mutate is the operator. Several runs may call it at once.
	Mutate Func
	// Setup returns the operator for one run, for one that has parameters, or
	// tables or scratch space of its own.
	Setup func(p *vrp.Problem, params algorithms.Values) Func
	// Params declares what Setup is given. A spec sets the parameter "reach" of
	// the operator "mine" as "mine.reach".
	Params []algorithms.Param
}

// Start returns the operator's function for one run.
func (o Operator) Start(p *vrp.Problem, params algorithms.Values) Func {
	if o.Setup != nil {
		return o.Setup(p, params)
	}
	return o.Mutate
}

var registered = registry.New[Operator]("mutation")

// Register makes an operator available by its name. Call it from init, or from
// main before cli.Main. It panics if the name is taken or the operator incomplete.
func Register(o Operator) {
	if (o.Mutate == nil) == (o.Setup == nil) {
		panic(fmt.Sprintf("the mutation %q must have either Mutate or Setup", o.Name))
	}
	registered.Add(o.Name, o)
}

// Lookup returns the operator of that name, or an error that suggests one.
func Lookup(name string) (Operator, error) { return registered.Get(name) }

// Names returns the names of the registered operators, in order.
func Names() []string { return registered.Names() }

// All returns the registered operators, in order of name.
func All() []Operator { return registered.All() }
