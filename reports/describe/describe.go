// Package describe tabulates what instances are like: their clusters and their features.
package describe

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/analysis/cluster"
	"github.com/vrplab/vrplab/analysis/features"
	"github.com/vrplab/vrplab/reports/plots"
	"github.com/vrplab/vrplab/reports/table"
)

// Validity returns the score of each partition of a sweep by each of the indices.
func Validity(name string, partitions []cluster.Partition, indices []cluster.Index) *table.Table {
	t := table.New("Cluster validity of "+name, "clusters")
	for _, index := range indices {
		t.Columns = append(t.Columns, string(index))
	}
	for i, p := range partitions {
		cells := []table.Cell{table.Int(len(p.Centres))}
		for _, index := range indices {
			cell := table.Significant(p.Scores[index], 4)
			if index.Best(partitions) == &partitions[i] {
				cell = cell.Strong()
			}
			cells = append(cells, cell)
		}
		t.Add(cells...)
	}
	choices := make([]string, len(indices))
	for i, index := range indices {
		choices[i] = fmt.Sprintf("%s %d", index, len(index.Best(partitions).Centres))
	}
	t.Note("The best partition has the highest pc, and the lowest of any other index.")
	t.Note("Clusters chosen: %s.", strings.Join(choices, ", "))
	return t
}

// Clustering returns the panel of a cluster map that shows a partition.
func Clustering(title string, points []cluster.Point, p *cluster.Partition) plots.Clustering {
	c := plots.Clustering{Title: title}
	for _, point := range points {
		c.X, c.Y, c.Cluster = append(c.X, point.X), append(c.Y, point.Y), append(c.Cluster, p.Nearest(point))
	}
	for _, centre := range p.Centres {
		c.CentreX, c.CentreY = append(c.CentreX, centre.X), append(c.CentreY, centre.Y)
	}
	return c
}

// Features returns a row of features for each named instance: the columns of the
// thesis's Appendix F, the standard Xie-Beni index and, if any instance has one, the extensions.
func Features(names []string, all []features.Features) *table.Table {
	t := table.New("Features", "instance", "clusters", "xb_e6", "window_mean", "window_stdev", "demand_mean", "demand_stdev", "standard_xb")
	for i, f := range all {
		t.Add(slices.Concat([]table.Cell{table.Text(names[i])}, FeatureCells(f, table.Number), []table.Cell{table.Number(f.XB, 4)})...)
	}
	if slices.ContainsFunc(all, func(f features.Features) bool { return f.Extensions != features.Extensions{} }) {
		addExtensions(t, all)
	}
	t.Note("xb_e6 is the thesis's variant of the Xie-Beni index, in units of 10⁻⁶; clusters is the number that minimises it.")
	t.Note("A window's width is a share of the depot's.")
	return t
}

func addExtensions(t *table.Table, all []features.Features) {
	t.Columns = append(t.Columns, "depots", "loads", "open_share", "shift_share", "pickup_share", "backhaul_share", "restricted_share", "prize_share", "group_share")
	for i, f := range all {
		e := f.Extensions
		t.Rows[i] = append(t.Rows[i], table.Int(1+e.OtherDepots), table.Int(1+e.OtherLoads))
		for _, share := range []float64{e.OpenShare, e.ShiftShare, e.PickupShare, e.BackhaulShare, e.RestrictedShare, e.PrizeShare, e.GroupShare} {
			t.Rows[i] = append(t.Rows[i], table.Number(share, 2))
		}
	}
}

// FeatureCells fills Appendix F's columns but for the instance, with its decimals.
// The cell function is table.Number or table.Rounded.
func FeatureCells(f features.Features, cell func(x float64, decimals int) table.Cell) []table.Cell {
	return []table.Cell{
		table.Int(f.Clusters), cell(1e6*f.ThesisXB, 0),
		cell(f.WindowMean, 4), cell(f.WindowStdev, 4), cell(f.DemandMean, 2), cell(f.DemandStdev, 2),
	}
}
