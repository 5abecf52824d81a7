// Package all registers every built-in algorithm. Import it for that effect.
package all
