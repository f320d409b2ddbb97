apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "groundroll.metadata" (list . "flows") | nindent 2 }}
{{- with .Values.flows }}
data:
  {{- range $name, $text := . }}
  {{ printf "%s.yaml" $name | quote }}: {{ toJson $text }}
  {{- end }}
{{- end }}
