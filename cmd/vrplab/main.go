// Command vrplab runs vehicle routing experiments, and analyses their results.
package main

import "github.com/vrplab/vrplab/cli"

func main() { cli.Main() }
