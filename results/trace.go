package results

import "encoding/json"

// A Point is one entry of a convergence trace. It converts to and from algorithms.Point.
type Point struct {
	Iteration int
	Seconds   float64
	Current   float64
	Best      float64
}

// MarshalJSON writes the fields as an array, since traces are the bulk of a database.
func (p Point) MarshalJSON() ([]byte, error) {
	return json.Marshal([4]float64{float64(p.Iteration), p.Seconds, p.Current, p.Best})
}

// UnmarshalJSON reads what MarshalJSON writes.
func (p *Point) UnmarshalJSON(data []byte) error {
	var fields [4]float64
	err := json.Unmarshal(data, &fields)
	*p = Point{int(fields[0]), fields[1], fields[2], fields[3]}
	return err
}

// A Sample is one entry of a named series. It converts to and from algorithms.Sample.
type Sample struct {
	Iteration int
	Value     float64
}

// MarshalJSON writes the fields as an array.
func (s Sample) MarshalJSON() ([]byte, error) {
	return json.Marshal([2]float64{float64(s.Iteration), s.Value})
}

// UnmarshalJSON reads what MarshalJSON writes.
func (s *Sample) UnmarshalJSON(data []byte) error {
	var fields [2]float64
	err := json.Unmarshal(data, &fields)
	*s = Sample{int(fields[0]), fields[1]}
	return err
}
