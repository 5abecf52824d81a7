package results

import (
	"slices"

	"golang.org/x/sys/unix"
)

// networked holds the magic numbers of file systems that several machines may mount.
var networked = []uint32{
	unix.NFS_SUPER_MAGIC, unix.SMB_SUPER_MAGIC, unix.SMB2_SUPER_MAGIC, unix.CIFS_SUPER_MAGIC, unix.CEPH_SUPER_MAGIC,
	unix.AFS_SUPER_MAGIC, unix.AFS_FS_MAGIC, unix.CODA_SUPER_MAGIC, unix.OCFS2_SUPER_MAGIC, unix.V9FS_MAGIC, unix.FUSE_SUPER_MAGIC,
	0x0bd00bd0, // Lustre
	0x47504653, // GPFS
	0x19830326, // BeeGFS
	0xaad7aaea, // PanFS
	0x01161970, // GFS2
	0x18031977, // WekaFS
	0x20030528, // OrangeFS
}

func isLocal(dir string) bool {
	var fs unix.Statfs_t
	return unix.Statfs(dir, &fs) == nil && !slices.Contains(networked, uint32(fs.Type))
}

func writable(path string) bool { return unix.Access(path, unix.W_OK) == nil }
