{{- if .Values.networkPolicy.enabled }}
{{- $ports := list }}
{{- range compact (list (include "groundroll.s3Endpoint" .) (include "groundroll.brokerUrl" .) .Values.auth.oidc.serverUrl) }}
{{- /* A broker's URL may list several hosts. */}}
{{- range regexFindAll "[a-z]+://[^/?,)]+" . -1 }}
{{- $usual := get (dict "https" "443" "http" "80" "tcp" "61616") (regexFind "^[a-z]+" .) }}
{{- $ports = append $ports (regexFind ":[0-9]+$" . | trimPrefix ":" | default $usual) }}
{{- end }}
{{- end }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "groundroll.metadata" (list . "pods") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "groundroll.release" . | nindent 6 }}
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [front, worker, job]}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: 8080
      {{- with .Values.networkPolicy.from }}
      from:
        - podSelector:
            matchLabels:
              {{- include "groundroll.release" $ | nindent 14 }}
        {{- toYaml . | nindent 8 }}
      {{- end }}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
        {{- range uniq $ports }}
        - port: {{ . }}
        {{- end }}
    {{- with .Values.networkPolicy.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
