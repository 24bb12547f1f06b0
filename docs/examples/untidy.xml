<lom>
  <general><title>Caf&eacute; chemistry</title></general>
  <technical><size>18Kbytes</size></technical>
  <educational>
    <typicalAgeRange>Years 7-9</typicalAgeRange>
    <typicalLearningTime>45 min</typicalLearningTime>
    <difficulty>easy</difficulty>
  </educational>
</lom>
