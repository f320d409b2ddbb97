{{/* Short enough for the suffixes and for a StatefulSet's revision label. */}}
{{- define "groundroll.name" -}}
{{- ternary .Release.Name (printf "%s-groundroll" .Release.Name) (contains "groundroll" .Release.Name) | trunc 40 | trimSuffix "-" -}}
{{- end }}

{{- define "groundroll.release" -}}
app.kubernetes.io/name: groundroll
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* These two take a list of the context and the component. */}}
{{- define "groundroll.selector" -}}
{{ include "groundroll.release" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "groundroll.metadata" -}}
name: {{ include "groundroll.name" (first .) }}-{{ last . }}
labels:
  {{- include "groundroll.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ (first .).Chart.AppVersion | quote }}
{{- end }}

{{/* The Secret of a section of the values: a list of the context and the section's name. */}}
{{- define "groundroll.secret" -}}
{{- $root := first . -}}
{{- if $root.Values.trial.enabled -}}
{{ include "groundroll.name" $root }}-trial
{{- else -}}
{{ required (printf "Set %s.existingSecret, or trial.enabled=true." (last .)) (get $root.Values (last .)).existingSecret }}
{{- end -}}
{{- end }}

{{/* A variable from a Secret: a list of the context, the section, the variable and the key. */}}
{{- define "groundroll.fromSecret" -}}
- name: {{ index . 2 }}
  valueFrom:
    secretKeyRef:
      name: {{ include "groundroll.secret" (slice . 0 2) | quote }}
      key: {{ index . 3 }}
{{- end }}

{{- define "groundroll.s3Endpoint" -}}
{{- if .Values.trial.enabled -}}
http://{{ include "groundroll.name" . }}-minio:9000
{{- else -}}
{{ required "Set s3.endpoint, or trial.enabled=true." .Values.s3.endpoint }}
{{- end -}}
{{- end }}

{{- define "groundroll.brokerUrl" -}}
{{- if .Values.trial.enabled -}}
tcp://{{ include "groundroll.name" . }}-artemis:61616
{{- else -}}
{{ required "Set broker.url, or trial.enabled=true." .Values.broker.url }}
{{- end -}}
{{- end }}

{{/* Takes the user's id. */}}
{{- define "groundroll.podSecurity" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ . }}
  runAsGroup: {{ . }}
  fsGroup: {{ . }}
  seccompProfile:
    type: RuntimeDefault
{{- end }}

{{- define "groundroll.containerSecurity" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
{{- end }}

{{/* What every Groundroll pod has, up to its container's variables: a list of the context and the front's or the worker's values. */}}
{{- define "groundroll.pod" -}}
{{- $root := first . -}}
{{- $size := last . -}}
{{ include "groundroll.podSecurity" 10001 }}
terminationGracePeriodSeconds: 60
{{- with $root.Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- with $root.Values.nodeSelector }}
nodeSelector:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- with $root.Values.tolerations }}
tolerations:
  {{- toYaml . | nindent 2 }}
{{- end }}
volumes:
  - name: flows
    configMap:
      name: {{ include "groundroll.name" $root }}-flows
  - name: scratch
    emptyDir:
      sizeLimit: {{ $size.scratch }}
  {{- with $root.Values.s3.caConfigMap }}
  - name: authority
    configMap:
      name: {{ . | quote }}
  {{- end }}
containers:
  - name: groundroll
    image: {{ printf "%s:%s" $root.Values.image.repository (default $root.Chart.AppVersion $root.Values.image.tag) | quote }}
    imagePullPolicy: {{ $root.Values.image.pullPolicy }}
    command: [/opt/groundroll/groundroll]
    workingDir: /tmp
    {{- include "groundroll.containerSecurity" . | nindent 4 }}
    resources:
      {{- toYaml $size.resources | nindent 6 }}
    volumeMounts:
      - {name: flows, mountPath: /etc/groundroll/flows, readOnly: true}
      - {name: scratch, mountPath: /tmp}
      {{- if $root.Values.s3.caConfigMap }}
      - {name: authority, mountPath: /etc/groundroll/authority, readOnly: true}
      {{- end }}
    env:
      - name: GROUNDROLL_JAVA_OPTS
        value: -XX:MaxRAMPercentage={{ $root.Values.heapPercent }} -Djava.io.tmpdir=/tmp
      - name: GROUNDROLL_FLOWS
        value: /etc/groundroll/flows
      - name: GROUNDROLL_STORE
        value: {{ $root.Values.s3.store | quote }}
      - name: GROUNDROLL_S3_ENDPOINT
        value: {{ include "groundroll.s3Endpoint" $root | quote }}
      - name: AWS_REGION
        value: {{ $root.Values.s3.region | quote }}
      {{- if $root.Values.s3.caConfigMap }}
      - name: GROUNDROLL_S3_CA
        value: /etc/groundroll/authority/ca.crt
      {{- end }}
      {{- include "groundroll.fromSecret" (list $root "s3" "AWS_ACCESS_KEY_ID" "access-key") | nindent 6 }}
      {{- include "groundroll.fromSecret" (list $root "s3" "AWS_SECRET_ACCESS_KEY" "secret-key") | nindent 6 }}
      {{- with $root.Values.extraEnv }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
{{- end }}
