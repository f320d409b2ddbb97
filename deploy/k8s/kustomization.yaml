# Needs a Secret named groundroll, with the keys access-key, secret-key, user, password and token.
# Set your image here, and patch GROUNDROLL_S3_ENDPOINT and GROUNDROLL_BROKER_URL. job.yaml is applied by itself.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - groundroll.yaml
images:
  - name: groundroll
    newName: groundroll
