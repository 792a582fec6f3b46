watches:
  - net.chosen()
