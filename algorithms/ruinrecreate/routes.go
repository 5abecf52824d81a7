package ruinrecreate

func (s *search) moveRoute() {}
