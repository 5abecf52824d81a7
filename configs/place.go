package configs

import "github.com/vrplab/vrplab/internal/strictyaml"

// A Place is where a part of a spec is written, so that a fault that is found
// later can still have its line. A spec that is built in memory has zero Places.
type Place struct{ node strictyaml.Node }

// At gives err the file and line of this place, or of the value under some keys
// if that is written. It leaves alone an error that is nil or already placed.
func (p Place) At(err error, keys ...string) error {
	node := p.node
	for _, key := range keys {
		if value := node.Get(key); value.Given() {
			node = value
		}
	}
	if !node.Given() {
		return err
	}
	return node.At(err)
}

// Item returns the place of an item of the list under a key, or else this place.
func (p Place) Item(key string, index int) Place {
	if items := p.node.Get(key).Items(); index < len(items) {
		return Place{items[index]}
	}
	return p
}
