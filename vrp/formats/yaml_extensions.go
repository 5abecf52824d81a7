package formats

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/strictyaml"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/vrp"
)

// The keys in this file refer to other parts of an instance. A depot or a vehicle type is
// given by its name, or by its number from 1.

// nowhere is the end of an open tour.
const nowhere = "none"

type yamlNodeLinks struct {
	OtherDemands strictyaml.Node `yaml:"other_demands"`
	OtherPickups strictyaml.Node `yaml:"other_pickups"`
	Vehicles     strictyaml.Node `yaml:"vehicles"`
}

type yamlVehicleLinks struct {
	Depot           strictyaml.Node `yaml:"depot"`
	End             strictyaml.Node `yaml:"end"`
	ReloadAt        strictyaml.Node `yaml:"reload_at"`
	Shift           strictyaml.Node `yaml:"shift"`
	OtherCapacities strictyaml.Node `yaml:"other_capacities"`
}

// set needs the fleet only for its names.
func (l yamlNodeLinks) set(node *vrp.Node, loads, types []string) (err error) {
	if node.OtherDemands, err = decodeAmounts(l.OtherDemands, loads); err != nil {
		return err
	}
	if node.OtherPickups, err = decodeAmounts(l.OtherPickups, loads); err != nil {
		return err
	}
	node.Vehicles, err = decodeReferences(l.Vehicles, "vehicle type", types)
	return err
}

func (l yamlVehicleLinks) set(p *vrp.Problem, vehicle int) (err error) {
	v := &p.Fleet[vehicle]
	if !l.OtherCapacities.Given() && len(p.OtherLoads) > 0 {
		return errors.New("other_capacities is missing; give a capacity for each of other_loads")
	}
	if v.OtherCapacities, err = decodeAmounts(l.OtherCapacities, p.OtherLoads); err != nil {
		return err
	}
	if l.Shift.Given() {
		if v.Shift, err = decodeWindow(l.Shift); err != nil {
			return err
		}
	}
	return l.setDepots(p, vehicle)
}

func (l yamlVehicleLinks) setDepots(p *vrp.Problem, vehicle int) (err error) {
	v, names := &p.Fleet[vehicle], make([]string, p.Depots())
	for depot := range names {
		names[depot] = p.Depot(depot).Name
	}
	switch {
	case l.Depot.Given():
		v.Start, err = decodeReference(l.Depot, "depot", names)
	case len(names) > 1:
		err = errors.New("the key \"depot\" is missing; with several depots, say at which these vehicles start")
	}
	if end, _ := l.End.Text(); strings.EqualFold(end, nowhere) {
		v.OpenEnd = true
	} else if v.End = v.Start; l.End.Given() && err == nil {
		v.End, err = decodeReference(l.End, "depot", names)
	}
	if err != nil {
		return err
	}
	reloads, err := decodeReferences(l.ReloadAt, "depot", names)
	for _, depot := range reloads {
		p.Depot(depot).Reloaders = append(p.Depot(depot).Reloaders, vehicle)
	}
	return err
}

func decodeAmounts(list strictyaml.Node, loads []string) (a vrp.Amounts, err error) {
	var figures []float64
	if err := list.Decode(&figures); err != nil || !list.Given() {
		return a, err
	}
	if len(figures) != len(loads) {
		return a, list.Errorf("there are %d figures, but other_loads names %d", len(figures), len(loads))
	}
	copy(a[:], figures)
	return a, nil
}

func decodeReferences(list strictyaml.Node, what string, names []string) (indices []int, err error) {
	for _, item := range list.Items() {
		index, err := decodeReference(item, what, names)
		if err != nil {
			return nil, err
		}
		indices = append(indices, index)
	}
	if list.Given() && indices == nil {
		return nil, list.Errorf("the list names no %s; name one, or leave the key out", what)
	}
	slices.Sort(indices)
	return slices.Compact(indices), nil
}

// decodeReference takes a whole number for a number, whatever is named so.
func decodeReference(item strictyaml.Node, what string, names []string) (int, error) {
	text, err := item.Text()
	if err != nil {
		return 0, err
	}
	if number, err := strconv.Atoi(text); err == nil {
		if number < 1 || number > len(names) {
			return 0, item.Errorf("there is no %s %d; they run from 1 to %d", what, number, len(names))
		}
		return number - 1, nil
	}
	named := func(name string) bool { return name != "" && strings.EqualFold(name, text) }
	switch index := slices.IndexFunc(names, named); {
	case index < 0:
		return 0, item.At(suggest.Unknown(what, text, slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })))
	case slices.ContainsFunc(names[index+1:], named):
		return 0, item.Errorf("more than one %s is named %q; give its number, from 1", what, text)
	default:
		return index, nil
	}
}

func amountsField(key string, a vrp.Amounts, p *vrp.Problem) string {
	return fmt.Sprintf("%s: [%s]", key, join(a[:len(p.OtherLoads)], decimal, ", "))
}

func referencesField(key string, indices []int) string {
	return fmt.Sprintf("%s: [%s]", key, join(indices, func(i int) string { return strconv.Itoa(i + 1) }, ", "))
}

func nodeLinkFields(p *vrp.Problem, node *vrp.Node) (fields []string) {
	if node.OtherDemands != (vrp.Amounts{}) {
		fields = append(fields, amountsField("other_demands", node.OtherDemands, p))
	}
	if node.OtherPickups != (vrp.Amounts{}) {
		fields = append(fields, amountsField("other_pickups", node.OtherPickups, p))
	}
	if len(node.Vehicles) > 0 {
		fields = append(fields, referencesField("vehicles", node.Vehicles))
	}
	return fields
}

func vehicleLinkFields(p *vrp.Problem, vehicle int) (fields []string) {
	v := &p.Fleet[vehicle]
	if len(p.OtherLoads) > 0 {
		fields = append(fields, amountsField("other_capacities", v.OtherCapacities, p))
	}
	if p.Depots() > 1 {
		fields = append(fields, fmt.Sprint("depot: ", v.Start+1))
	}
	if v.OpenEnd {
		fields = append(fields, "end: "+nowhere)
	} else if v.End != v.Start {
		fields = append(fields, fmt.Sprint("end: ", v.End+1))
	}
	if depots := p.ReloadDepots(vehicle); slices.Contains(p.Depot(depots[0]).Reloaders, vehicle) {
		fields = append(fields, referencesField("reload_at", depots))
	}
	if v.Shift != (vrp.Window{}) {
		fields = append(fields, "shift: "+windowValue(v.Shift))
	}
	return fields
}
