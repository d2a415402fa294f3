- spec: 1
#^ error: the spec: expected a map of keys, found a list
