```yaml
#^ error: not valid YAML: found character '`' that cannot start any token; take out the lines of ``` around the spec
spec: 1
```
