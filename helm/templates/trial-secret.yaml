{{- if .Values.trial.enabled }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "groundroll.metadata" (list . "trial") | nindent 2 }}
  # Made once, so that an upgrade draws no new secrets.
  annotations:
    helm.sh/hook: pre-install
data:
  {{- range list "access-key" "user" }}
  {{ . }}: {{ b64enc "groundroll" }}
  {{- end }}
  {{- range list "secret-key" "password" "token" "webhook-token" }}
  {{ . }}: {{ randAlphaNum 32 | b64enc | quote }}
  {{- end }}
{{- end }}
