<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the packet layouts, by PacketManualTest. -->
<SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='gradnav'>
 <TelemetryMetaData>
  <ParameterTypeSet>
   <IntegerParameterType name='apid' signed='false'>
    <IntegerDataEncoding sizeInBits='11'/>
   </IntegerParameterType>
   <IntegerParameterType name='count' signed='false'>
    <IntegerDataEncoding sizeInBits='14'/>
   </IntegerParameterType>
   <IntegerParameterType name='flags' signed='false'>
    <IntegerDataEncoding sizeInBits='5'/>
   </IntegerParameterType>
   <IntegerParameterType name='fraction' signed='false'>
    <UnitSet>
     <Unit>1/65536 s</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='16'/>
   </IntegerParameterType>
   <IntegerParameterType name='gps_s' signed='false'>
    <UnitSet>
     <Unit>s</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='32'/>
   </IntegerParameterType>
   <IntegerParameterType name='grouping' signed='false'>
    <IntegerDataEncoding sizeInBits='2'/>
   </IntegerParameterType>
   <IntegerParameterType name='length' signed='false'>
    <UnitSet>
     <Unit>byte</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='16'/>
   </IntegerParameterType>
  </ParameterTypeSet>
  <ParameterSet>
   <Parameter name='apid' parameterTypeRef='apid'/>
   <Parameter name='count' parameterTypeRef='count'/>
   <Parameter name='flags' parameterTypeRef='flags'/>
   <Parameter name='fraction' parameterTypeRef='fraction'/>
   <Parameter name='gps_s' parameterTypeRef='gps_s'/>
   <Parameter name='grouping' parameterTypeRef='grouping'/>
   <Parameter name='length' parameterTypeRef='length'/>
  </ParameterSet>
  <ContainerSet>
   <SequenceContainer name='telemetry' abstract='true'>
    <EntryList>
     <ParameterRefEntry parameterRef='flags'/>
     <ParameterRefEntry parameterRef='apid'/>
     <ParameterRefEntry parameterRef='grouping'/>
     <ParameterRefEntry parameterRef='count'/>
     <ParameterRefEntry parameterRef='length'/>
     <ParameterRefEntry parameterRef='gps_s'/>
     <ParameterRefEntry parameterRef='fraction'/>
    </EntryList>
   </SequenceContainer>
  </ContainerSet>
 </TelemetryMetaData>
 <CommandMetaData>
  <ArgumentTypeSet>
   <EnumeratedArgumentType name='control_type'>
    <IntegerDataEncoding sizeInBits='8'/>
    <EnumerationList>
     <Enumeration value='0' label='gradients'/>
     <Enumeration value='1' label='refraction'/>
     <Enumeration value='2' label='user'/>
     <Enumeration value='3' label='gnss'/>
    </EnumerationList>
   </EnumeratedArgumentType>
   <EnumeratedArgumentType name='control_control'>
    <IntegerDataEncoding sizeInBits='8'/>
    <EnumerationList>
     <Enumeration value='0' label='accept'/>
     <Enumeration value='1' label='inhibit'/>
     <Enumeration value='2' label='force'/>
    </EnumerationList>
   </EnumeratedArgumentType>
   <FloatArgumentType name='reset_covariance_position_sigma_m' sizeInBits='64'>
    <UnitSet>
     <Unit>m</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='reset_covariance_velocity_sigma_m_s' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <IntegerArgumentType name='upload_state_gps_s' signed='false'>
    <UnitSet>
     <Unit>s</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='32'/>
   </IntegerArgumentType>
   <FloatArgumentType name='upload_state_position_m_0' sizeInBits='64'>
    <UnitSet>
     <Unit>m</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_position_m_1' sizeInBits='64'>
    <UnitSet>
     <Unit>m</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_position_m_2' sizeInBits='64'>
    <UnitSet>
     <Unit>m</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_velocity_m_s_0' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_velocity_m_s_1' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_velocity_m_s_2' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_position_sigma_m' sizeInBits='64'>
    <UnitSet>
     <Unit>m</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='upload_state_velocity_sigma_m_s' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <EnumeratedArgumentType name='test_action'>
    <IntegerDataEncoding sizeInBits='8'/>
    <EnumerationList>
     <Enumeration value='0' label='throw'/>
     <Enumeration value='1' label='block'/>
     <Enumeration value='2' label='stall'/>
     <Enumeration value='3' label='reset'/>
     <Enumeration value='4' label='flip'/>
    </EnumerationList>
   </EnumeratedArgumentType>
   <EnumeratedArgumentType name='test_subject'>
    <IntegerDataEncoding sizeInBits='8'/>
    <EnumerationList>
     <Enumeration value='0' label='none'/>
     <Enumeration value='1' label='gradiometer'/>
     <Enumeration value='2' label='star_tracker'/>
     <Enumeration value='3' label='refraction'/>
     <Enumeration value='4' label='validate'/>
     <Enumeration value='5' label='navigate'/>
     <Enumeration value='6' label='hand_off'/>
     <Enumeration value='7' label='telemetry'/>
     <Enumeration value='8' label='recorder'/>
     <Enumeration value='9' label='user'/>
     <Enumeration value='10' label='gnss'/>
    </EnumerationList>
   </EnumeratedArgumentType>
   <FloatArgumentType name='test_value' sizeInBits='64'>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <IntegerArgumentType name='forecast_piece_offset' signed='false'>
    <UnitSet>
     <Unit>byte</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='32'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_0' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_1' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_2' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_3' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_4' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_5' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_6' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_7' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_8' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_9' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_10' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_11' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_12' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_13' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_14' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_15' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_16' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_17' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_18' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_19' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_20' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_21' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_22' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_23' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_24' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_25' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_26' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_27' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_28' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_29' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_30' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_31' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_32' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_33' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_34' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_35' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_36' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_37' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_38' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_39' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_40' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_41' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_42' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_43' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_44' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_45' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_46' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_47' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_48' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_49' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_50' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_51' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_52' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_53' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_54' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_55' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_56' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_57' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_58' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_59' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_60' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_61' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_62' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_63' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_64' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_65' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_66' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_67' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_68' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_69' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_70' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_71' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_72' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_73' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_74' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_75' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_76' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_77' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_78' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_79' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_80' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_81' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_82' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_83' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_84' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_85' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_86' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_87' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_88' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_89' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_90' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_91' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_92' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_93' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_94' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_95' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_96' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_97' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_98' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_99' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_100' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_101' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_102' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_103' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_104' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_105' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_106' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_107' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_108' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_109' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_110' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_111' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_112' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_113' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_114' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_115' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_116' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_117' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_118' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_119' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_120' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_121' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_122' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_123' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_124' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_125' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_126' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_127' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_128' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_129' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_130' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_131' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_132' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_133' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_134' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_135' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_136' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_137' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_138' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_139' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_140' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_141' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_142' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_143' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_144' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_145' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_146' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_147' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_148' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_149' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_150' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_151' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_152' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_153' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_154' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_155' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_156' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_157' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_158' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_159' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_160' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_161' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_162' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_163' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_164' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_165' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_166' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_167' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_168' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_169' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_170' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_171' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_172' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_173' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_174' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_175' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_176' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_177' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_178' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_179' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_180' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_181' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_182' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_183' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_184' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_185' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_186' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_187' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_188' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_189' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_190' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_191' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_192' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_193' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_194' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_195' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_196' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_197' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_198' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_199' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_200' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_201' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_202' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_203' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_204' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_205' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_206' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_207' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_208' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_209' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_210' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_211' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_212' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_213' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_214' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_215' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_216' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_217' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_218' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_219' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_220' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_221' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_222' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_223' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_224' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_225' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_226' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_227' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_228' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_229' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_230' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_231' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_232' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_233' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_234' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_235' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_236' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_237' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_238' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_239' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_240' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_241' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_242' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_243' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_244' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_245' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_246' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_247' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_248' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_249' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_250' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_251' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_252' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_253' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_254' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_255' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_256' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_257' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_258' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_259' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_260' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_261' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_262' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_263' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_264' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_265' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_266' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_267' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_268' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_269' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_270' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_271' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_272' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_273' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_274' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_275' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_276' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_277' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_278' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_279' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_280' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_281' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_282' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_283' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_284' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_285' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_286' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_287' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_288' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_289' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_290' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_291' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_292' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_293' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_294' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_295' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_296' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_297' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_298' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_299' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_300' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_301' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_302' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_303' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_304' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_305' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_306' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_307' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_308' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_309' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_310' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_311' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_312' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_313' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_314' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_315' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_316' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_317' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_318' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_319' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_320' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_321' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_322' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_323' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_324' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_325' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_326' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_327' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_328' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_329' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_330' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_331' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_332' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_333' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_334' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_335' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_336' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_337' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_338' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_339' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_340' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_341' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_342' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_343' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_344' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_345' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_346' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_347' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_348' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_349' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_350' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_351' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_352' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_353' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_354' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_355' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_356' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_357' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_358' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_359' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_360' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_361' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_362' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_363' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_364' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_365' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_366' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_367' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_368' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_369' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_370' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_371' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_372' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_373' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_374' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_375' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_376' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_377' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_378' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_379' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_380' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_381' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_382' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_383' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_384' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_385' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_386' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_387' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_388' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_389' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_390' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_391' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_392' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_393' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_394' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_395' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_396' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_397' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_398' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_399' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_400' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_401' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_402' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_403' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_404' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_405' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_406' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_407' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_408' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_409' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_410' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_411' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_412' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_413' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_414' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_415' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_416' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_417' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_418' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_419' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_420' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_421' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_422' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_423' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_424' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_425' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_426' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_427' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_428' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_429' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_430' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_431' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_432' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_433' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_434' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_435' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_436' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_437' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_438' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_439' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_440' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_441' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_442' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_443' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_444' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_445' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_446' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_447' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_448' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_449' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_450' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_451' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_452' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_453' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_454' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_455' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_456' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_457' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_458' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_459' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_460' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_461' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_462' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_463' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_464' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_465' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_466' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_467' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_468' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_469' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_470' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_471' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_472' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_473' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_474' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_475' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_476' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_477' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_478' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_479' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_480' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_481' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_482' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_483' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_484' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_485' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_486' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_487' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_488' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_489' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_490' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_491' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_492' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_493' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_494' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_495' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_496' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_497' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_498' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_499' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_500' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_501' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_502' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_503' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_504' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_505' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_506' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_507' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_508' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_509' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_510' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_511' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_512' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_513' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_514' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_515' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_516' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_517' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_518' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_519' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_520' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_521' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_522' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_523' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_524' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_525' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_526' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_527' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_528' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_529' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_530' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_531' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_532' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_533' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_534' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_535' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_536' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_537' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_538' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_539' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_540' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_541' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_542' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_543' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_544' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_545' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_546' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_547' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_548' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_549' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_550' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_551' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_552' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_553' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_554' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_555' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_556' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_557' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_558' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_559' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_560' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_561' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_562' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_563' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_564' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_565' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_566' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_567' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_568' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_569' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_570' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_571' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_572' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_573' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_574' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_575' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_576' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_577' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_578' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_579' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_580' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_581' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_582' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_583' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_584' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_585' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_586' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_587' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_588' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_589' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_590' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_591' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_592' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_593' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_594' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_595' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_596' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_597' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_598' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_599' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_600' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_601' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_602' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_603' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_604' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_605' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_606' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_607' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_608' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_609' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_610' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_611' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_612' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_613' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_614' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_615' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_616' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_617' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_618' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_619' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_620' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_621' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_622' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_623' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_624' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_625' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_626' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_627' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_628' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_629' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_630' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_631' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_632' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_633' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_634' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_635' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_636' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_637' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_638' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_639' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_640' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_641' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_642' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_643' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_644' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_645' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_646' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_647' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_648' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_649' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_650' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_651' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_652' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_653' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_654' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_655' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_656' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_657' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_658' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_659' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_660' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_661' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_662' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_663' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_664' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_665' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_666' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_667' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_668' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_669' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_670' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_671' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_672' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_673' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_674' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_675' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_676' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_677' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_678' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_679' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_680' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_681' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_682' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_683' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_684' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_685' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_686' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_687' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_688' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_689' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_690' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_691' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_692' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_693' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_694' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_695' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_696' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_697' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_698' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_699' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_700' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_701' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_702' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_703' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_704' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_705' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_706' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_707' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_708' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_709' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_710' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_711' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_712' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_713' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_714' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_715' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_716' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_717' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_718' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_719' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_720' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_721' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_722' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_723' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_724' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_725' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_726' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_727' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_728' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_729' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_730' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_731' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_732' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_733' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_734' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_735' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_736' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_737' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_738' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_739' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_740' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_741' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_742' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_743' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_744' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_745' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_746' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_747' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_748' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_749' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_750' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_751' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_752' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_753' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_754' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_755' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_756' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_757' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_758' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_759' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_760' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_761' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_762' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_763' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_764' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_765' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_766' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_767' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_768' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_769' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_770' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_771' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_772' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_773' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_774' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_775' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_776' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_777' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_778' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_779' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_780' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_781' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_782' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_783' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_784' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_785' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_786' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_787' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_788' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_789' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_790' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_791' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_792' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_793' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_794' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_795' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_796' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_797' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_798' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_799' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_800' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_801' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_802' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_803' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_804' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_805' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_806' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_807' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_808' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_809' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_810' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_811' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_812' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_813' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_814' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_815' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_816' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_817' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_818' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_819' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_820' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_821' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_822' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_823' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_824' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_825' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_826' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_827' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_828' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_829' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_830' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_831' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_832' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_833' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_834' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_835' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_836' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_837' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_838' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_839' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_840' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_841' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_842' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_843' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_844' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_845' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_846' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_847' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_848' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_849' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_850' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_851' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_852' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_853' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_854' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_855' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_856' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_857' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_858' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_859' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_860' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_861' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_862' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_863' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_864' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_865' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_866' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_867' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_868' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_869' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_870' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_871' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_872' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_873' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_874' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_875' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_876' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_877' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_878' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_879' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_880' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_881' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_882' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_883' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_884' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_885' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_886' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_887' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_888' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_889' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_890' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_891' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_892' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_893' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_894' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_895' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_896' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_897' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_898' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_899' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_900' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_901' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_902' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_903' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_904' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_905' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_906' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_907' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_908' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_909' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_910' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_911' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_912' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_913' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_914' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_915' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_916' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_917' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_918' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_919' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_920' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_921' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_922' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_923' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_924' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_925' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_926' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_927' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_928' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_929' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_930' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_931' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_932' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_933' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_934' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_935' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_936' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_937' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_938' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_939' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_940' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_941' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_942' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_943' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_944' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_945' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_946' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_947' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_948' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_949' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_950' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_951' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_952' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_953' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_954' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_955' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_956' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_957' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_958' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_piece_data_959' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_commit_length' signed='false'>
    <UnitSet>
     <Unit>byte</Unit>
    </UnitSet>
    <IntegerDataEncoding sizeInBits='32'/>
   </IntegerArgumentType>
   <IntegerArgumentType name='forecast_commit_checksum' signed='false'>
    <IntegerDataEncoding sizeInBits='32'/>
   </IntegerArgumentType>
   <FloatArgumentType name='burn_for_s' sizeInBits='64'>
    <UnitSet>
     <Unit>s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='burn_delta_v_m_s_0' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='burn_delta_v_m_s_1' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='burn_delta_v_m_s_2' sizeInBits='64'>
    <UnitSet>
     <Unit>m/s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='burn_size_error' sizeInBits='64'>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='burn_direction_error_deg' sizeInBits='64'>
    <UnitSet>
     <Unit>deg</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <IntegerArgumentType name='cancel_burn_all' signed='false'>
    <IntegerDataEncoding sizeInBits='8'/>
   </IntegerArgumentType>
   <FloatArgumentType name='correlate_time_offset_s' sizeInBits='64'>
    <UnitSet>
     <Unit>s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <FloatArgumentType name='correlate_time_sigma_s' sizeInBits='64'>
    <UnitSet>
     <Unit>s</Unit>
    </UnitSet>
    <FloatDataEncoding sizeInBits='64'/>
   </FloatArgumentType>
   <EnumeratedArgumentType name='clock_action'>
    <IntegerDataEncoding sizeInBits='8'/>
    <EnumerationList>
     <Enumeration value='0' label='pause'/>
     <Enumeration value='1' label='resume'/>
     <Enumeration value='2' label='set'/>
    </EnumerationList>
   </EnumeratedArgumentType>
  </ArgumentTypeSet>
  <MetaCommandSet>
   <MetaCommand name='control' shortDescription="Accept, inhibit or force a type of measurement.">
    <ArgumentList>
     <Argument name='type' argumentTypeRef='control_type' shortDescription="Which measurement"/>
     <Argument name='control' argumentTypeRef='control_control' shortDescription="What to do with it from now on"/>
    </ArgumentList>
    <CommandContainer name='control'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b01c0000021000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='type'/>
      <ArgumentRefEntry argumentRef='control'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/control_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='reset_covariance' shortDescription="Keep the state, and make its covariance diagonal.">
    <ArgumentList>
     <Argument name='position_sigma_m' argumentTypeRef='reset_covariance_position_sigma_m' shortDescription="On each axis"/>
     <Argument name='velocity_sigma_m_s' argumentTypeRef='reset_covariance_velocity_sigma_m_s' shortDescription="On each axis"/>
    </ArgumentList>
    <CommandContainer name='reset_covariance'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b02c000002f000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='position_sigma_m'/>
      <ArgumentRefEntry argumentRef='velocity_sigma_m_s'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/reset_covariance_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='upload_state' shortDescription="Start again from the state at the time tag, which must be within a day of the present.">
    <ArgumentList>
     <Argument name='gps_s' argumentTypeRef='upload_state_gps_s' shortDescription="The state's time, in whole GPS seconds"/>
     <Argument name='position_m_0' argumentTypeRef='upload_state_position_m_0' shortDescription="x, y, z in inertial axes"/>
     <Argument name='position_m_1' argumentTypeRef='upload_state_position_m_1' shortDescription="x, y, z in inertial axes"/>
     <Argument name='position_m_2' argumentTypeRef='upload_state_position_m_2' shortDescription="x, y, z in inertial axes"/>
     <Argument name='velocity_m_s_0' argumentTypeRef='upload_state_velocity_m_s_0' shortDescription="x, y, z in inertial axes"/>
     <Argument name='velocity_m_s_1' argumentTypeRef='upload_state_velocity_m_s_1' shortDescription="x, y, z in inertial axes"/>
     <Argument name='velocity_m_s_2' argumentTypeRef='upload_state_velocity_m_s_2' shortDescription="x, y, z in inertial axes"/>
     <Argument name='position_sigma_m' argumentTypeRef='upload_state_position_sigma_m' shortDescription="On each axis"/>
     <Argument name='velocity_sigma_m_s' argumentTypeRef='upload_state_velocity_sigma_m_s' shortDescription="On each axis"/>
    </ArgumentList>
    <CommandContainer name='upload_state'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b03c000005f' sizeInBits='48'/>
      <ArgumentRefEntry argumentRef='gps_s'/>
      <FixedValueEntry name='unsigned' binaryValue='0000000000000000000000000000000000000000000000000000' sizeInBits='208'/>
      <ArgumentRefEntry argumentRef='position_m_0'/>
      <ArgumentRefEntry argumentRef='position_m_1'/>
      <ArgumentRefEntry argumentRef='position_m_2'/>
      <ArgumentRefEntry argumentRef='velocity_m_s_0'/>
      <ArgumentRefEntry argumentRef='velocity_m_s_1'/>
      <ArgumentRefEntry argumentRef='velocity_m_s_2'/>
      <ArgumentRefEntry argumentRef='position_sigma_m'/>
      <ArgumentRefEntry argumentRef='velocity_sigma_m_s'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/upload_state_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='save_checkpoint' shortDescription="Save a checkpoint now. An event says when it is on disk.">
    <CommandContainer name='save_checkpoint'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b04c000001f000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/save_checkpoint_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='test' shortDescription="Make the flight computer fail. Refused unless the flight was started to allow it.">
    <ArgumentList>
     <Argument name='action' argumentTypeRef='test_action' shortDescription="How it fails"/>
     <Argument name='subject' argumentTypeRef='test_subject' shortDescription="The stage or queue that fails"/>
     <Argument name='value' argumentTypeRef='test_value' shortDescription="Seconds, or for flip the bit: 64 to a word, state then covariance"/>
    </ArgumentList>
    <CommandContainer name='test'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b05c0000029000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='action'/>
      <ArgumentRefEntry argumentRef='subject'/>
      <ArgumentRefEntry argumentRef='value'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/test_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='subscribe' shortDescription="Send telemetry to this command's sender from now on. The last four who asked get it.">
    <CommandContainer name='subscribe'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b06c000001f000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/subscribe_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='forecast_piece' shortDescription="A piece of a new forecast. It changes nothing until the whole is committed. A flight on the refraction law answers not_permitted.">
    <ArgumentList>
     <Argument name='offset' argumentTypeRef='forecast_piece_offset' shortDescription="Of its first byte, in the forecast"/>
     <Argument name='data_0' argumentTypeRef='forecast_piece_data_0' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_1' argumentTypeRef='forecast_piece_data_1' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_2' argumentTypeRef='forecast_piece_data_2' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_3' argumentTypeRef='forecast_piece_data_3' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_4' argumentTypeRef='forecast_piece_data_4' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_5' argumentTypeRef='forecast_piece_data_5' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_6' argumentTypeRef='forecast_piece_data_6' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_7' argumentTypeRef='forecast_piece_data_7' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_8' argumentTypeRef='forecast_piece_data_8' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_9' argumentTypeRef='forecast_piece_data_9' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_10' argumentTypeRef='forecast_piece_data_10' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_11' argumentTypeRef='forecast_piece_data_11' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_12' argumentTypeRef='forecast_piece_data_12' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_13' argumentTypeRef='forecast_piece_data_13' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_14' argumentTypeRef='forecast_piece_data_14' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_15' argumentTypeRef='forecast_piece_data_15' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_16' argumentTypeRef='forecast_piece_data_16' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_17' argumentTypeRef='forecast_piece_data_17' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_18' argumentTypeRef='forecast_piece_data_18' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_19' argumentTypeRef='forecast_piece_data_19' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_20' argumentTypeRef='forecast_piece_data_20' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_21' argumentTypeRef='forecast_piece_data_21' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_22' argumentTypeRef='forecast_piece_data_22' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_23' argumentTypeRef='forecast_piece_data_23' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_24' argumentTypeRef='forecast_piece_data_24' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_25' argumentTypeRef='forecast_piece_data_25' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_26' argumentTypeRef='forecast_piece_data_26' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_27' argumentTypeRef='forecast_piece_data_27' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_28' argumentTypeRef='forecast_piece_data_28' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_29' argumentTypeRef='forecast_piece_data_29' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_30' argumentTypeRef='forecast_piece_data_30' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_31' argumentTypeRef='forecast_piece_data_31' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_32' argumentTypeRef='forecast_piece_data_32' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_33' argumentTypeRef='forecast_piece_data_33' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_34' argumentTypeRef='forecast_piece_data_34' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_35' argumentTypeRef='forecast_piece_data_35' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_36' argumentTypeRef='forecast_piece_data_36' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_37' argumentTypeRef='forecast_piece_data_37' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_38' argumentTypeRef='forecast_piece_data_38' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_39' argumentTypeRef='forecast_piece_data_39' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_40' argumentTypeRef='forecast_piece_data_40' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_41' argumentTypeRef='forecast_piece_data_41' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_42' argumentTypeRef='forecast_piece_data_42' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_43' argumentTypeRef='forecast_piece_data_43' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_44' argumentTypeRef='forecast_piece_data_44' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_45' argumentTypeRef='forecast_piece_data_45' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_46' argumentTypeRef='forecast_piece_data_46' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_47' argumentTypeRef='forecast_piece_data_47' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_48' argumentTypeRef='forecast_piece_data_48' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_49' argumentTypeRef='forecast_piece_data_49' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_50' argumentTypeRef='forecast_piece_data_50' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_51' argumentTypeRef='forecast_piece_data_51' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_52' argumentTypeRef='forecast_piece_data_52' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_53' argumentTypeRef='forecast_piece_data_53' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_54' argumentTypeRef='forecast_piece_data_54' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_55' argumentTypeRef='forecast_piece_data_55' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_56' argumentTypeRef='forecast_piece_data_56' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_57' argumentTypeRef='forecast_piece_data_57' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_58' argumentTypeRef='forecast_piece_data_58' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_59' argumentTypeRef='forecast_piece_data_59' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_60' argumentTypeRef='forecast_piece_data_60' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_61' argumentTypeRef='forecast_piece_data_61' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_62' argumentTypeRef='forecast_piece_data_62' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_63' argumentTypeRef='forecast_piece_data_63' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_64' argumentTypeRef='forecast_piece_data_64' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_65' argumentTypeRef='forecast_piece_data_65' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_66' argumentTypeRef='forecast_piece_data_66' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_67' argumentTypeRef='forecast_piece_data_67' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_68' argumentTypeRef='forecast_piece_data_68' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_69' argumentTypeRef='forecast_piece_data_69' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_70' argumentTypeRef='forecast_piece_data_70' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_71' argumentTypeRef='forecast_piece_data_71' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_72' argumentTypeRef='forecast_piece_data_72' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_73' argumentTypeRef='forecast_piece_data_73' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_74' argumentTypeRef='forecast_piece_data_74' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_75' argumentTypeRef='forecast_piece_data_75' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_76' argumentTypeRef='forecast_piece_data_76' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_77' argumentTypeRef='forecast_piece_data_77' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_78' argumentTypeRef='forecast_piece_data_78' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_79' argumentTypeRef='forecast_piece_data_79' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_80' argumentTypeRef='forecast_piece_data_80' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_81' argumentTypeRef='forecast_piece_data_81' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_82' argumentTypeRef='forecast_piece_data_82' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_83' argumentTypeRef='forecast_piece_data_83' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_84' argumentTypeRef='forecast_piece_data_84' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_85' argumentTypeRef='forecast_piece_data_85' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_86' argumentTypeRef='forecast_piece_data_86' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_87' argumentTypeRef='forecast_piece_data_87' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_88' argumentTypeRef='forecast_piece_data_88' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_89' argumentTypeRef='forecast_piece_data_89' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_90' argumentTypeRef='forecast_piece_data_90' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_91' argumentTypeRef='forecast_piece_data_91' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_92' argumentTypeRef='forecast_piece_data_92' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_93' argumentTypeRef='forecast_piece_data_93' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_94' argumentTypeRef='forecast_piece_data_94' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_95' argumentTypeRef='forecast_piece_data_95' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_96' argumentTypeRef='forecast_piece_data_96' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_97' argumentTypeRef='forecast_piece_data_97' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_98' argumentTypeRef='forecast_piece_data_98' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_99' argumentTypeRef='forecast_piece_data_99' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_100' argumentTypeRef='forecast_piece_data_100' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_101' argumentTypeRef='forecast_piece_data_101' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_102' argumentTypeRef='forecast_piece_data_102' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_103' argumentTypeRef='forecast_piece_data_103' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_104' argumentTypeRef='forecast_piece_data_104' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_105' argumentTypeRef='forecast_piece_data_105' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_106' argumentTypeRef='forecast_piece_data_106' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_107' argumentTypeRef='forecast_piece_data_107' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_108' argumentTypeRef='forecast_piece_data_108' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_109' argumentTypeRef='forecast_piece_data_109' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_110' argumentTypeRef='forecast_piece_data_110' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_111' argumentTypeRef='forecast_piece_data_111' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_112' argumentTypeRef='forecast_piece_data_112' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_113' argumentTypeRef='forecast_piece_data_113' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_114' argumentTypeRef='forecast_piece_data_114' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_115' argumentTypeRef='forecast_piece_data_115' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_116' argumentTypeRef='forecast_piece_data_116' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_117' argumentTypeRef='forecast_piece_data_117' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_118' argumentTypeRef='forecast_piece_data_118' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_119' argumentTypeRef='forecast_piece_data_119' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_120' argumentTypeRef='forecast_piece_data_120' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_121' argumentTypeRef='forecast_piece_data_121' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_122' argumentTypeRef='forecast_piece_data_122' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_123' argumentTypeRef='forecast_piece_data_123' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_124' argumentTypeRef='forecast_piece_data_124' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_125' argumentTypeRef='forecast_piece_data_125' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_126' argumentTypeRef='forecast_piece_data_126' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_127' argumentTypeRef='forecast_piece_data_127' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_128' argumentTypeRef='forecast_piece_data_128' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_129' argumentTypeRef='forecast_piece_data_129' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_130' argumentTypeRef='forecast_piece_data_130' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_131' argumentTypeRef='forecast_piece_data_131' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_132' argumentTypeRef='forecast_piece_data_132' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_133' argumentTypeRef='forecast_piece_data_133' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_134' argumentTypeRef='forecast_piece_data_134' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_135' argumentTypeRef='forecast_piece_data_135' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_136' argumentTypeRef='forecast_piece_data_136' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_137' argumentTypeRef='forecast_piece_data_137' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_138' argumentTypeRef='forecast_piece_data_138' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_139' argumentTypeRef='forecast_piece_data_139' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_140' argumentTypeRef='forecast_piece_data_140' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_141' argumentTypeRef='forecast_piece_data_141' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_142' argumentTypeRef='forecast_piece_data_142' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_143' argumentTypeRef='forecast_piece_data_143' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_144' argumentTypeRef='forecast_piece_data_144' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_145' argumentTypeRef='forecast_piece_data_145' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_146' argumentTypeRef='forecast_piece_data_146' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_147' argumentTypeRef='forecast_piece_data_147' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_148' argumentTypeRef='forecast_piece_data_148' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_149' argumentTypeRef='forecast_piece_data_149' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_150' argumentTypeRef='forecast_piece_data_150' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_151' argumentTypeRef='forecast_piece_data_151' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_152' argumentTypeRef='forecast_piece_data_152' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_153' argumentTypeRef='forecast_piece_data_153' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_154' argumentTypeRef='forecast_piece_data_154' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_155' argumentTypeRef='forecast_piece_data_155' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_156' argumentTypeRef='forecast_piece_data_156' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_157' argumentTypeRef='forecast_piece_data_157' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_158' argumentTypeRef='forecast_piece_data_158' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_159' argumentTypeRef='forecast_piece_data_159' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_160' argumentTypeRef='forecast_piece_data_160' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_161' argumentTypeRef='forecast_piece_data_161' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_162' argumentTypeRef='forecast_piece_data_162' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_163' argumentTypeRef='forecast_piece_data_163' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_164' argumentTypeRef='forecast_piece_data_164' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_165' argumentTypeRef='forecast_piece_data_165' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_166' argumentTypeRef='forecast_piece_data_166' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_167' argumentTypeRef='forecast_piece_data_167' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_168' argumentTypeRef='forecast_piece_data_168' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_169' argumentTypeRef='forecast_piece_data_169' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_170' argumentTypeRef='forecast_piece_data_170' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_171' argumentTypeRef='forecast_piece_data_171' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_172' argumentTypeRef='forecast_piece_data_172' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_173' argumentTypeRef='forecast_piece_data_173' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_174' argumentTypeRef='forecast_piece_data_174' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_175' argumentTypeRef='forecast_piece_data_175' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_176' argumentTypeRef='forecast_piece_data_176' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_177' argumentTypeRef='forecast_piece_data_177' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_178' argumentTypeRef='forecast_piece_data_178' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_179' argumentTypeRef='forecast_piece_data_179' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_180' argumentTypeRef='forecast_piece_data_180' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_181' argumentTypeRef='forecast_piece_data_181' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_182' argumentTypeRef='forecast_piece_data_182' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_183' argumentTypeRef='forecast_piece_data_183' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_184' argumentTypeRef='forecast_piece_data_184' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_185' argumentTypeRef='forecast_piece_data_185' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_186' argumentTypeRef='forecast_piece_data_186' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_187' argumentTypeRef='forecast_piece_data_187' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_188' argumentTypeRef='forecast_piece_data_188' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_189' argumentTypeRef='forecast_piece_data_189' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_190' argumentTypeRef='forecast_piece_data_190' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_191' argumentTypeRef='forecast_piece_data_191' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_192' argumentTypeRef='forecast_piece_data_192' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_193' argumentTypeRef='forecast_piece_data_193' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_194' argumentTypeRef='forecast_piece_data_194' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_195' argumentTypeRef='forecast_piece_data_195' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_196' argumentTypeRef='forecast_piece_data_196' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_197' argumentTypeRef='forecast_piece_data_197' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_198' argumentTypeRef='forecast_piece_data_198' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_199' argumentTypeRef='forecast_piece_data_199' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_200' argumentTypeRef='forecast_piece_data_200' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_201' argumentTypeRef='forecast_piece_data_201' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_202' argumentTypeRef='forecast_piece_data_202' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_203' argumentTypeRef='forecast_piece_data_203' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_204' argumentTypeRef='forecast_piece_data_204' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_205' argumentTypeRef='forecast_piece_data_205' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_206' argumentTypeRef='forecast_piece_data_206' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_207' argumentTypeRef='forecast_piece_data_207' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_208' argumentTypeRef='forecast_piece_data_208' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_209' argumentTypeRef='forecast_piece_data_209' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_210' argumentTypeRef='forecast_piece_data_210' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_211' argumentTypeRef='forecast_piece_data_211' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_212' argumentTypeRef='forecast_piece_data_212' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_213' argumentTypeRef='forecast_piece_data_213' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_214' argumentTypeRef='forecast_piece_data_214' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_215' argumentTypeRef='forecast_piece_data_215' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_216' argumentTypeRef='forecast_piece_data_216' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_217' argumentTypeRef='forecast_piece_data_217' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_218' argumentTypeRef='forecast_piece_data_218' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_219' argumentTypeRef='forecast_piece_data_219' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_220' argumentTypeRef='forecast_piece_data_220' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_221' argumentTypeRef='forecast_piece_data_221' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_222' argumentTypeRef='forecast_piece_data_222' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_223' argumentTypeRef='forecast_piece_data_223' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_224' argumentTypeRef='forecast_piece_data_224' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_225' argumentTypeRef='forecast_piece_data_225' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_226' argumentTypeRef='forecast_piece_data_226' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_227' argumentTypeRef='forecast_piece_data_227' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_228' argumentTypeRef='forecast_piece_data_228' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_229' argumentTypeRef='forecast_piece_data_229' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_230' argumentTypeRef='forecast_piece_data_230' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_231' argumentTypeRef='forecast_piece_data_231' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_232' argumentTypeRef='forecast_piece_data_232' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_233' argumentTypeRef='forecast_piece_data_233' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_234' argumentTypeRef='forecast_piece_data_234' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_235' argumentTypeRef='forecast_piece_data_235' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_236' argumentTypeRef='forecast_piece_data_236' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_237' argumentTypeRef='forecast_piece_data_237' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_238' argumentTypeRef='forecast_piece_data_238' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_239' argumentTypeRef='forecast_piece_data_239' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_240' argumentTypeRef='forecast_piece_data_240' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_241' argumentTypeRef='forecast_piece_data_241' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_242' argumentTypeRef='forecast_piece_data_242' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_243' argumentTypeRef='forecast_piece_data_243' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_244' argumentTypeRef='forecast_piece_data_244' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_245' argumentTypeRef='forecast_piece_data_245' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_246' argumentTypeRef='forecast_piece_data_246' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_247' argumentTypeRef='forecast_piece_data_247' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_248' argumentTypeRef='forecast_piece_data_248' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_249' argumentTypeRef='forecast_piece_data_249' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_250' argumentTypeRef='forecast_piece_data_250' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_251' argumentTypeRef='forecast_piece_data_251' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_252' argumentTypeRef='forecast_piece_data_252' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_253' argumentTypeRef='forecast_piece_data_253' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_254' argumentTypeRef='forecast_piece_data_254' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_255' argumentTypeRef='forecast_piece_data_255' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_256' argumentTypeRef='forecast_piece_data_256' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_257' argumentTypeRef='forecast_piece_data_257' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_258' argumentTypeRef='forecast_piece_data_258' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_259' argumentTypeRef='forecast_piece_data_259' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_260' argumentTypeRef='forecast_piece_data_260' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_261' argumentTypeRef='forecast_piece_data_261' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_262' argumentTypeRef='forecast_piece_data_262' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_263' argumentTypeRef='forecast_piece_data_263' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_264' argumentTypeRef='forecast_piece_data_264' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_265' argumentTypeRef='forecast_piece_data_265' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_266' argumentTypeRef='forecast_piece_data_266' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_267' argumentTypeRef='forecast_piece_data_267' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_268' argumentTypeRef='forecast_piece_data_268' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_269' argumentTypeRef='forecast_piece_data_269' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_270' argumentTypeRef='forecast_piece_data_270' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_271' argumentTypeRef='forecast_piece_data_271' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_272' argumentTypeRef='forecast_piece_data_272' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_273' argumentTypeRef='forecast_piece_data_273' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_274' argumentTypeRef='forecast_piece_data_274' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_275' argumentTypeRef='forecast_piece_data_275' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_276' argumentTypeRef='forecast_piece_data_276' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_277' argumentTypeRef='forecast_piece_data_277' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_278' argumentTypeRef='forecast_piece_data_278' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_279' argumentTypeRef='forecast_piece_data_279' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_280' argumentTypeRef='forecast_piece_data_280' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_281' argumentTypeRef='forecast_piece_data_281' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_282' argumentTypeRef='forecast_piece_data_282' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_283' argumentTypeRef='forecast_piece_data_283' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_284' argumentTypeRef='forecast_piece_data_284' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_285' argumentTypeRef='forecast_piece_data_285' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_286' argumentTypeRef='forecast_piece_data_286' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_287' argumentTypeRef='forecast_piece_data_287' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_288' argumentTypeRef='forecast_piece_data_288' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_289' argumentTypeRef='forecast_piece_data_289' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_290' argumentTypeRef='forecast_piece_data_290' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_291' argumentTypeRef='forecast_piece_data_291' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_292' argumentTypeRef='forecast_piece_data_292' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_293' argumentTypeRef='forecast_piece_data_293' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_294' argumentTypeRef='forecast_piece_data_294' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_295' argumentTypeRef='forecast_piece_data_295' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_296' argumentTypeRef='forecast_piece_data_296' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_297' argumentTypeRef='forecast_piece_data_297' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_298' argumentTypeRef='forecast_piece_data_298' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_299' argumentTypeRef='forecast_piece_data_299' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_300' argumentTypeRef='forecast_piece_data_300' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_301' argumentTypeRef='forecast_piece_data_301' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_302' argumentTypeRef='forecast_piece_data_302' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_303' argumentTypeRef='forecast_piece_data_303' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_304' argumentTypeRef='forecast_piece_data_304' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_305' argumentTypeRef='forecast_piece_data_305' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_306' argumentTypeRef='forecast_piece_data_306' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_307' argumentTypeRef='forecast_piece_data_307' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_308' argumentTypeRef='forecast_piece_data_308' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_309' argumentTypeRef='forecast_piece_data_309' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_310' argumentTypeRef='forecast_piece_data_310' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_311' argumentTypeRef='forecast_piece_data_311' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_312' argumentTypeRef='forecast_piece_data_312' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_313' argumentTypeRef='forecast_piece_data_313' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_314' argumentTypeRef='forecast_piece_data_314' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_315' argumentTypeRef='forecast_piece_data_315' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_316' argumentTypeRef='forecast_piece_data_316' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_317' argumentTypeRef='forecast_piece_data_317' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_318' argumentTypeRef='forecast_piece_data_318' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_319' argumentTypeRef='forecast_piece_data_319' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_320' argumentTypeRef='forecast_piece_data_320' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_321' argumentTypeRef='forecast_piece_data_321' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_322' argumentTypeRef='forecast_piece_data_322' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_323' argumentTypeRef='forecast_piece_data_323' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_324' argumentTypeRef='forecast_piece_data_324' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_325' argumentTypeRef='forecast_piece_data_325' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_326' argumentTypeRef='forecast_piece_data_326' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_327' argumentTypeRef='forecast_piece_data_327' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_328' argumentTypeRef='forecast_piece_data_328' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_329' argumentTypeRef='forecast_piece_data_329' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_330' argumentTypeRef='forecast_piece_data_330' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_331' argumentTypeRef='forecast_piece_data_331' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_332' argumentTypeRef='forecast_piece_data_332' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_333' argumentTypeRef='forecast_piece_data_333' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_334' argumentTypeRef='forecast_piece_data_334' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_335' argumentTypeRef='forecast_piece_data_335' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_336' argumentTypeRef='forecast_piece_data_336' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_337' argumentTypeRef='forecast_piece_data_337' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_338' argumentTypeRef='forecast_piece_data_338' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_339' argumentTypeRef='forecast_piece_data_339' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_340' argumentTypeRef='forecast_piece_data_340' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_341' argumentTypeRef='forecast_piece_data_341' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_342' argumentTypeRef='forecast_piece_data_342' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_343' argumentTypeRef='forecast_piece_data_343' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_344' argumentTypeRef='forecast_piece_data_344' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_345' argumentTypeRef='forecast_piece_data_345' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_346' argumentTypeRef='forecast_piece_data_346' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_347' argumentTypeRef='forecast_piece_data_347' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_348' argumentTypeRef='forecast_piece_data_348' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_349' argumentTypeRef='forecast_piece_data_349' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_350' argumentTypeRef='forecast_piece_data_350' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_351' argumentTypeRef='forecast_piece_data_351' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_352' argumentTypeRef='forecast_piece_data_352' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_353' argumentTypeRef='forecast_piece_data_353' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_354' argumentTypeRef='forecast_piece_data_354' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_355' argumentTypeRef='forecast_piece_data_355' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_356' argumentTypeRef='forecast_piece_data_356' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_357' argumentTypeRef='forecast_piece_data_357' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_358' argumentTypeRef='forecast_piece_data_358' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_359' argumentTypeRef='forecast_piece_data_359' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_360' argumentTypeRef='forecast_piece_data_360' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_361' argumentTypeRef='forecast_piece_data_361' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_362' argumentTypeRef='forecast_piece_data_362' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_363' argumentTypeRef='forecast_piece_data_363' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_364' argumentTypeRef='forecast_piece_data_364' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_365' argumentTypeRef='forecast_piece_data_365' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_366' argumentTypeRef='forecast_piece_data_366' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_367' argumentTypeRef='forecast_piece_data_367' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_368' argumentTypeRef='forecast_piece_data_368' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_369' argumentTypeRef='forecast_piece_data_369' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_370' argumentTypeRef='forecast_piece_data_370' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_371' argumentTypeRef='forecast_piece_data_371' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_372' argumentTypeRef='forecast_piece_data_372' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_373' argumentTypeRef='forecast_piece_data_373' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_374' argumentTypeRef='forecast_piece_data_374' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_375' argumentTypeRef='forecast_piece_data_375' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_376' argumentTypeRef='forecast_piece_data_376' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_377' argumentTypeRef='forecast_piece_data_377' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_378' argumentTypeRef='forecast_piece_data_378' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_379' argumentTypeRef='forecast_piece_data_379' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_380' argumentTypeRef='forecast_piece_data_380' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_381' argumentTypeRef='forecast_piece_data_381' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_382' argumentTypeRef='forecast_piece_data_382' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_383' argumentTypeRef='forecast_piece_data_383' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_384' argumentTypeRef='forecast_piece_data_384' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_385' argumentTypeRef='forecast_piece_data_385' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_386' argumentTypeRef='forecast_piece_data_386' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_387' argumentTypeRef='forecast_piece_data_387' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_388' argumentTypeRef='forecast_piece_data_388' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_389' argumentTypeRef='forecast_piece_data_389' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_390' argumentTypeRef='forecast_piece_data_390' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_391' argumentTypeRef='forecast_piece_data_391' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_392' argumentTypeRef='forecast_piece_data_392' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_393' argumentTypeRef='forecast_piece_data_393' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_394' argumentTypeRef='forecast_piece_data_394' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_395' argumentTypeRef='forecast_piece_data_395' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_396' argumentTypeRef='forecast_piece_data_396' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_397' argumentTypeRef='forecast_piece_data_397' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_398' argumentTypeRef='forecast_piece_data_398' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_399' argumentTypeRef='forecast_piece_data_399' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_400' argumentTypeRef='forecast_piece_data_400' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_401' argumentTypeRef='forecast_piece_data_401' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_402' argumentTypeRef='forecast_piece_data_402' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_403' argumentTypeRef='forecast_piece_data_403' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_404' argumentTypeRef='forecast_piece_data_404' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_405' argumentTypeRef='forecast_piece_data_405' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_406' argumentTypeRef='forecast_piece_data_406' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_407' argumentTypeRef='forecast_piece_data_407' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_408' argumentTypeRef='forecast_piece_data_408' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_409' argumentTypeRef='forecast_piece_data_409' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_410' argumentTypeRef='forecast_piece_data_410' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_411' argumentTypeRef='forecast_piece_data_411' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_412' argumentTypeRef='forecast_piece_data_412' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_413' argumentTypeRef='forecast_piece_data_413' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_414' argumentTypeRef='forecast_piece_data_414' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_415' argumentTypeRef='forecast_piece_data_415' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_416' argumentTypeRef='forecast_piece_data_416' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_417' argumentTypeRef='forecast_piece_data_417' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_418' argumentTypeRef='forecast_piece_data_418' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_419' argumentTypeRef='forecast_piece_data_419' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_420' argumentTypeRef='forecast_piece_data_420' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_421' argumentTypeRef='forecast_piece_data_421' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_422' argumentTypeRef='forecast_piece_data_422' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_423' argumentTypeRef='forecast_piece_data_423' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_424' argumentTypeRef='forecast_piece_data_424' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_425' argumentTypeRef='forecast_piece_data_425' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_426' argumentTypeRef='forecast_piece_data_426' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_427' argumentTypeRef='forecast_piece_data_427' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_428' argumentTypeRef='forecast_piece_data_428' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_429' argumentTypeRef='forecast_piece_data_429' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_430' argumentTypeRef='forecast_piece_data_430' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_431' argumentTypeRef='forecast_piece_data_431' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_432' argumentTypeRef='forecast_piece_data_432' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_433' argumentTypeRef='forecast_piece_data_433' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_434' argumentTypeRef='forecast_piece_data_434' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_435' argumentTypeRef='forecast_piece_data_435' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_436' argumentTypeRef='forecast_piece_data_436' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_437' argumentTypeRef='forecast_piece_data_437' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_438' argumentTypeRef='forecast_piece_data_438' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_439' argumentTypeRef='forecast_piece_data_439' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_440' argumentTypeRef='forecast_piece_data_440' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_441' argumentTypeRef='forecast_piece_data_441' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_442' argumentTypeRef='forecast_piece_data_442' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_443' argumentTypeRef='forecast_piece_data_443' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_444' argumentTypeRef='forecast_piece_data_444' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_445' argumentTypeRef='forecast_piece_data_445' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_446' argumentTypeRef='forecast_piece_data_446' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_447' argumentTypeRef='forecast_piece_data_447' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_448' argumentTypeRef='forecast_piece_data_448' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_449' argumentTypeRef='forecast_piece_data_449' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_450' argumentTypeRef='forecast_piece_data_450' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_451' argumentTypeRef='forecast_piece_data_451' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_452' argumentTypeRef='forecast_piece_data_452' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_453' argumentTypeRef='forecast_piece_data_453' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_454' argumentTypeRef='forecast_piece_data_454' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_455' argumentTypeRef='forecast_piece_data_455' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_456' argumentTypeRef='forecast_piece_data_456' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_457' argumentTypeRef='forecast_piece_data_457' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_458' argumentTypeRef='forecast_piece_data_458' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_459' argumentTypeRef='forecast_piece_data_459' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_460' argumentTypeRef='forecast_piece_data_460' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_461' argumentTypeRef='forecast_piece_data_461' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_462' argumentTypeRef='forecast_piece_data_462' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_463' argumentTypeRef='forecast_piece_data_463' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_464' argumentTypeRef='forecast_piece_data_464' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_465' argumentTypeRef='forecast_piece_data_465' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_466' argumentTypeRef='forecast_piece_data_466' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_467' argumentTypeRef='forecast_piece_data_467' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_468' argumentTypeRef='forecast_piece_data_468' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_469' argumentTypeRef='forecast_piece_data_469' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_470' argumentTypeRef='forecast_piece_data_470' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_471' argumentTypeRef='forecast_piece_data_471' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_472' argumentTypeRef='forecast_piece_data_472' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_473' argumentTypeRef='forecast_piece_data_473' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_474' argumentTypeRef='forecast_piece_data_474' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_475' argumentTypeRef='forecast_piece_data_475' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_476' argumentTypeRef='forecast_piece_data_476' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_477' argumentTypeRef='forecast_piece_data_477' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_478' argumentTypeRef='forecast_piece_data_478' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_479' argumentTypeRef='forecast_piece_data_479' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_480' argumentTypeRef='forecast_piece_data_480' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_481' argumentTypeRef='forecast_piece_data_481' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_482' argumentTypeRef='forecast_piece_data_482' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_483' argumentTypeRef='forecast_piece_data_483' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_484' argumentTypeRef='forecast_piece_data_484' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_485' argumentTypeRef='forecast_piece_data_485' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_486' argumentTypeRef='forecast_piece_data_486' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_487' argumentTypeRef='forecast_piece_data_487' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_488' argumentTypeRef='forecast_piece_data_488' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_489' argumentTypeRef='forecast_piece_data_489' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_490' argumentTypeRef='forecast_piece_data_490' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_491' argumentTypeRef='forecast_piece_data_491' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_492' argumentTypeRef='forecast_piece_data_492' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_493' argumentTypeRef='forecast_piece_data_493' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_494' argumentTypeRef='forecast_piece_data_494' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_495' argumentTypeRef='forecast_piece_data_495' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_496' argumentTypeRef='forecast_piece_data_496' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_497' argumentTypeRef='forecast_piece_data_497' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_498' argumentTypeRef='forecast_piece_data_498' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_499' argumentTypeRef='forecast_piece_data_499' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_500' argumentTypeRef='forecast_piece_data_500' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_501' argumentTypeRef='forecast_piece_data_501' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_502' argumentTypeRef='forecast_piece_data_502' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_503' argumentTypeRef='forecast_piece_data_503' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_504' argumentTypeRef='forecast_piece_data_504' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_505' argumentTypeRef='forecast_piece_data_505' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_506' argumentTypeRef='forecast_piece_data_506' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_507' argumentTypeRef='forecast_piece_data_507' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_508' argumentTypeRef='forecast_piece_data_508' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_509' argumentTypeRef='forecast_piece_data_509' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_510' argumentTypeRef='forecast_piece_data_510' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_511' argumentTypeRef='forecast_piece_data_511' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_512' argumentTypeRef='forecast_piece_data_512' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_513' argumentTypeRef='forecast_piece_data_513' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_514' argumentTypeRef='forecast_piece_data_514' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_515' argumentTypeRef='forecast_piece_data_515' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_516' argumentTypeRef='forecast_piece_data_516' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_517' argumentTypeRef='forecast_piece_data_517' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_518' argumentTypeRef='forecast_piece_data_518' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_519' argumentTypeRef='forecast_piece_data_519' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_520' argumentTypeRef='forecast_piece_data_520' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_521' argumentTypeRef='forecast_piece_data_521' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_522' argumentTypeRef='forecast_piece_data_522' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_523' argumentTypeRef='forecast_piece_data_523' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_524' argumentTypeRef='forecast_piece_data_524' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_525' argumentTypeRef='forecast_piece_data_525' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_526' argumentTypeRef='forecast_piece_data_526' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_527' argumentTypeRef='forecast_piece_data_527' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_528' argumentTypeRef='forecast_piece_data_528' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_529' argumentTypeRef='forecast_piece_data_529' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_530' argumentTypeRef='forecast_piece_data_530' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_531' argumentTypeRef='forecast_piece_data_531' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_532' argumentTypeRef='forecast_piece_data_532' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_533' argumentTypeRef='forecast_piece_data_533' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_534' argumentTypeRef='forecast_piece_data_534' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_535' argumentTypeRef='forecast_piece_data_535' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_536' argumentTypeRef='forecast_piece_data_536' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_537' argumentTypeRef='forecast_piece_data_537' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_538' argumentTypeRef='forecast_piece_data_538' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_539' argumentTypeRef='forecast_piece_data_539' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_540' argumentTypeRef='forecast_piece_data_540' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_541' argumentTypeRef='forecast_piece_data_541' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_542' argumentTypeRef='forecast_piece_data_542' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_543' argumentTypeRef='forecast_piece_data_543' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_544' argumentTypeRef='forecast_piece_data_544' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_545' argumentTypeRef='forecast_piece_data_545' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_546' argumentTypeRef='forecast_piece_data_546' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_547' argumentTypeRef='forecast_piece_data_547' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_548' argumentTypeRef='forecast_piece_data_548' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_549' argumentTypeRef='forecast_piece_data_549' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_550' argumentTypeRef='forecast_piece_data_550' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_551' argumentTypeRef='forecast_piece_data_551' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_552' argumentTypeRef='forecast_piece_data_552' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_553' argumentTypeRef='forecast_piece_data_553' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_554' argumentTypeRef='forecast_piece_data_554' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_555' argumentTypeRef='forecast_piece_data_555' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_556' argumentTypeRef='forecast_piece_data_556' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_557' argumentTypeRef='forecast_piece_data_557' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_558' argumentTypeRef='forecast_piece_data_558' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_559' argumentTypeRef='forecast_piece_data_559' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_560' argumentTypeRef='forecast_piece_data_560' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_561' argumentTypeRef='forecast_piece_data_561' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_562' argumentTypeRef='forecast_piece_data_562' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_563' argumentTypeRef='forecast_piece_data_563' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_564' argumentTypeRef='forecast_piece_data_564' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_565' argumentTypeRef='forecast_piece_data_565' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_566' argumentTypeRef='forecast_piece_data_566' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_567' argumentTypeRef='forecast_piece_data_567' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_568' argumentTypeRef='forecast_piece_data_568' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_569' argumentTypeRef='forecast_piece_data_569' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_570' argumentTypeRef='forecast_piece_data_570' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_571' argumentTypeRef='forecast_piece_data_571' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_572' argumentTypeRef='forecast_piece_data_572' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_573' argumentTypeRef='forecast_piece_data_573' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_574' argumentTypeRef='forecast_piece_data_574' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_575' argumentTypeRef='forecast_piece_data_575' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_576' argumentTypeRef='forecast_piece_data_576' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_577' argumentTypeRef='forecast_piece_data_577' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_578' argumentTypeRef='forecast_piece_data_578' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_579' argumentTypeRef='forecast_piece_data_579' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_580' argumentTypeRef='forecast_piece_data_580' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_581' argumentTypeRef='forecast_piece_data_581' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_582' argumentTypeRef='forecast_piece_data_582' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_583' argumentTypeRef='forecast_piece_data_583' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_584' argumentTypeRef='forecast_piece_data_584' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_585' argumentTypeRef='forecast_piece_data_585' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_586' argumentTypeRef='forecast_piece_data_586' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_587' argumentTypeRef='forecast_piece_data_587' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_588' argumentTypeRef='forecast_piece_data_588' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_589' argumentTypeRef='forecast_piece_data_589' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_590' argumentTypeRef='forecast_piece_data_590' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_591' argumentTypeRef='forecast_piece_data_591' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_592' argumentTypeRef='forecast_piece_data_592' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_593' argumentTypeRef='forecast_piece_data_593' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_594' argumentTypeRef='forecast_piece_data_594' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_595' argumentTypeRef='forecast_piece_data_595' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_596' argumentTypeRef='forecast_piece_data_596' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_597' argumentTypeRef='forecast_piece_data_597' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_598' argumentTypeRef='forecast_piece_data_598' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_599' argumentTypeRef='forecast_piece_data_599' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_600' argumentTypeRef='forecast_piece_data_600' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_601' argumentTypeRef='forecast_piece_data_601' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_602' argumentTypeRef='forecast_piece_data_602' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_603' argumentTypeRef='forecast_piece_data_603' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_604' argumentTypeRef='forecast_piece_data_604' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_605' argumentTypeRef='forecast_piece_data_605' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_606' argumentTypeRef='forecast_piece_data_606' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_607' argumentTypeRef='forecast_piece_data_607' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_608' argumentTypeRef='forecast_piece_data_608' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_609' argumentTypeRef='forecast_piece_data_609' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_610' argumentTypeRef='forecast_piece_data_610' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_611' argumentTypeRef='forecast_piece_data_611' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_612' argumentTypeRef='forecast_piece_data_612' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_613' argumentTypeRef='forecast_piece_data_613' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_614' argumentTypeRef='forecast_piece_data_614' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_615' argumentTypeRef='forecast_piece_data_615' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_616' argumentTypeRef='forecast_piece_data_616' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_617' argumentTypeRef='forecast_piece_data_617' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_618' argumentTypeRef='forecast_piece_data_618' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_619' argumentTypeRef='forecast_piece_data_619' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_620' argumentTypeRef='forecast_piece_data_620' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_621' argumentTypeRef='forecast_piece_data_621' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_622' argumentTypeRef='forecast_piece_data_622' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_623' argumentTypeRef='forecast_piece_data_623' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_624' argumentTypeRef='forecast_piece_data_624' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_625' argumentTypeRef='forecast_piece_data_625' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_626' argumentTypeRef='forecast_piece_data_626' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_627' argumentTypeRef='forecast_piece_data_627' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_628' argumentTypeRef='forecast_piece_data_628' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_629' argumentTypeRef='forecast_piece_data_629' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_630' argumentTypeRef='forecast_piece_data_630' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_631' argumentTypeRef='forecast_piece_data_631' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_632' argumentTypeRef='forecast_piece_data_632' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_633' argumentTypeRef='forecast_piece_data_633' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_634' argumentTypeRef='forecast_piece_data_634' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_635' argumentTypeRef='forecast_piece_data_635' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_636' argumentTypeRef='forecast_piece_data_636' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_637' argumentTypeRef='forecast_piece_data_637' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_638' argumentTypeRef='forecast_piece_data_638' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_639' argumentTypeRef='forecast_piece_data_639' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_640' argumentTypeRef='forecast_piece_data_640' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_641' argumentTypeRef='forecast_piece_data_641' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_642' argumentTypeRef='forecast_piece_data_642' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_643' argumentTypeRef='forecast_piece_data_643' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_644' argumentTypeRef='forecast_piece_data_644' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_645' argumentTypeRef='forecast_piece_data_645' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_646' argumentTypeRef='forecast_piece_data_646' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_647' argumentTypeRef='forecast_piece_data_647' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_648' argumentTypeRef='forecast_piece_data_648' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_649' argumentTypeRef='forecast_piece_data_649' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_650' argumentTypeRef='forecast_piece_data_650' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_651' argumentTypeRef='forecast_piece_data_651' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_652' argumentTypeRef='forecast_piece_data_652' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_653' argumentTypeRef='forecast_piece_data_653' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_654' argumentTypeRef='forecast_piece_data_654' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_655' argumentTypeRef='forecast_piece_data_655' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_656' argumentTypeRef='forecast_piece_data_656' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_657' argumentTypeRef='forecast_piece_data_657' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_658' argumentTypeRef='forecast_piece_data_658' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_659' argumentTypeRef='forecast_piece_data_659' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_660' argumentTypeRef='forecast_piece_data_660' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_661' argumentTypeRef='forecast_piece_data_661' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_662' argumentTypeRef='forecast_piece_data_662' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_663' argumentTypeRef='forecast_piece_data_663' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_664' argumentTypeRef='forecast_piece_data_664' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_665' argumentTypeRef='forecast_piece_data_665' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_666' argumentTypeRef='forecast_piece_data_666' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_667' argumentTypeRef='forecast_piece_data_667' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_668' argumentTypeRef='forecast_piece_data_668' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_669' argumentTypeRef='forecast_piece_data_669' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_670' argumentTypeRef='forecast_piece_data_670' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_671' argumentTypeRef='forecast_piece_data_671' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_672' argumentTypeRef='forecast_piece_data_672' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_673' argumentTypeRef='forecast_piece_data_673' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_674' argumentTypeRef='forecast_piece_data_674' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_675' argumentTypeRef='forecast_piece_data_675' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_676' argumentTypeRef='forecast_piece_data_676' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_677' argumentTypeRef='forecast_piece_data_677' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_678' argumentTypeRef='forecast_piece_data_678' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_679' argumentTypeRef='forecast_piece_data_679' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_680' argumentTypeRef='forecast_piece_data_680' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_681' argumentTypeRef='forecast_piece_data_681' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_682' argumentTypeRef='forecast_piece_data_682' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_683' argumentTypeRef='forecast_piece_data_683' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_684' argumentTypeRef='forecast_piece_data_684' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_685' argumentTypeRef='forecast_piece_data_685' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_686' argumentTypeRef='forecast_piece_data_686' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_687' argumentTypeRef='forecast_piece_data_687' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_688' argumentTypeRef='forecast_piece_data_688' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_689' argumentTypeRef='forecast_piece_data_689' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_690' argumentTypeRef='forecast_piece_data_690' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_691' argumentTypeRef='forecast_piece_data_691' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_692' argumentTypeRef='forecast_piece_data_692' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_693' argumentTypeRef='forecast_piece_data_693' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_694' argumentTypeRef='forecast_piece_data_694' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_695' argumentTypeRef='forecast_piece_data_695' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_696' argumentTypeRef='forecast_piece_data_696' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_697' argumentTypeRef='forecast_piece_data_697' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_698' argumentTypeRef='forecast_piece_data_698' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_699' argumentTypeRef='forecast_piece_data_699' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_700' argumentTypeRef='forecast_piece_data_700' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_701' argumentTypeRef='forecast_piece_data_701' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_702' argumentTypeRef='forecast_piece_data_702' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_703' argumentTypeRef='forecast_piece_data_703' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_704' argumentTypeRef='forecast_piece_data_704' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_705' argumentTypeRef='forecast_piece_data_705' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_706' argumentTypeRef='forecast_piece_data_706' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_707' argumentTypeRef='forecast_piece_data_707' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_708' argumentTypeRef='forecast_piece_data_708' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_709' argumentTypeRef='forecast_piece_data_709' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_710' argumentTypeRef='forecast_piece_data_710' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_711' argumentTypeRef='forecast_piece_data_711' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_712' argumentTypeRef='forecast_piece_data_712' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_713' argumentTypeRef='forecast_piece_data_713' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_714' argumentTypeRef='forecast_piece_data_714' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_715' argumentTypeRef='forecast_piece_data_715' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_716' argumentTypeRef='forecast_piece_data_716' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_717' argumentTypeRef='forecast_piece_data_717' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_718' argumentTypeRef='forecast_piece_data_718' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_719' argumentTypeRef='forecast_piece_data_719' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_720' argumentTypeRef='forecast_piece_data_720' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_721' argumentTypeRef='forecast_piece_data_721' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_722' argumentTypeRef='forecast_piece_data_722' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_723' argumentTypeRef='forecast_piece_data_723' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_724' argumentTypeRef='forecast_piece_data_724' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_725' argumentTypeRef='forecast_piece_data_725' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_726' argumentTypeRef='forecast_piece_data_726' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_727' argumentTypeRef='forecast_piece_data_727' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_728' argumentTypeRef='forecast_piece_data_728' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_729' argumentTypeRef='forecast_piece_data_729' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_730' argumentTypeRef='forecast_piece_data_730' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_731' argumentTypeRef='forecast_piece_data_731' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_732' argumentTypeRef='forecast_piece_data_732' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_733' argumentTypeRef='forecast_piece_data_733' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_734' argumentTypeRef='forecast_piece_data_734' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_735' argumentTypeRef='forecast_piece_data_735' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_736' argumentTypeRef='forecast_piece_data_736' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_737' argumentTypeRef='forecast_piece_data_737' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_738' argumentTypeRef='forecast_piece_data_738' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_739' argumentTypeRef='forecast_piece_data_739' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_740' argumentTypeRef='forecast_piece_data_740' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_741' argumentTypeRef='forecast_piece_data_741' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_742' argumentTypeRef='forecast_piece_data_742' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_743' argumentTypeRef='forecast_piece_data_743' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_744' argumentTypeRef='forecast_piece_data_744' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_745' argumentTypeRef='forecast_piece_data_745' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_746' argumentTypeRef='forecast_piece_data_746' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_747' argumentTypeRef='forecast_piece_data_747' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_748' argumentTypeRef='forecast_piece_data_748' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_749' argumentTypeRef='forecast_piece_data_749' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_750' argumentTypeRef='forecast_piece_data_750' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_751' argumentTypeRef='forecast_piece_data_751' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_752' argumentTypeRef='forecast_piece_data_752' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_753' argumentTypeRef='forecast_piece_data_753' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_754' argumentTypeRef='forecast_piece_data_754' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_755' argumentTypeRef='forecast_piece_data_755' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_756' argumentTypeRef='forecast_piece_data_756' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_757' argumentTypeRef='forecast_piece_data_757' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_758' argumentTypeRef='forecast_piece_data_758' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_759' argumentTypeRef='forecast_piece_data_759' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_760' argumentTypeRef='forecast_piece_data_760' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_761' argumentTypeRef='forecast_piece_data_761' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_762' argumentTypeRef='forecast_piece_data_762' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_763' argumentTypeRef='forecast_piece_data_763' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_764' argumentTypeRef='forecast_piece_data_764' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_765' argumentTypeRef='forecast_piece_data_765' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_766' argumentTypeRef='forecast_piece_data_766' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_767' argumentTypeRef='forecast_piece_data_767' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_768' argumentTypeRef='forecast_piece_data_768' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_769' argumentTypeRef='forecast_piece_data_769' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_770' argumentTypeRef='forecast_piece_data_770' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_771' argumentTypeRef='forecast_piece_data_771' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_772' argumentTypeRef='forecast_piece_data_772' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_773' argumentTypeRef='forecast_piece_data_773' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_774' argumentTypeRef='forecast_piece_data_774' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_775' argumentTypeRef='forecast_piece_data_775' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_776' argumentTypeRef='forecast_piece_data_776' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_777' argumentTypeRef='forecast_piece_data_777' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_778' argumentTypeRef='forecast_piece_data_778' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_779' argumentTypeRef='forecast_piece_data_779' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_780' argumentTypeRef='forecast_piece_data_780' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_781' argumentTypeRef='forecast_piece_data_781' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_782' argumentTypeRef='forecast_piece_data_782' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_783' argumentTypeRef='forecast_piece_data_783' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_784' argumentTypeRef='forecast_piece_data_784' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_785' argumentTypeRef='forecast_piece_data_785' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_786' argumentTypeRef='forecast_piece_data_786' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_787' argumentTypeRef='forecast_piece_data_787' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_788' argumentTypeRef='forecast_piece_data_788' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_789' argumentTypeRef='forecast_piece_data_789' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_790' argumentTypeRef='forecast_piece_data_790' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_791' argumentTypeRef='forecast_piece_data_791' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_792' argumentTypeRef='forecast_piece_data_792' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_793' argumentTypeRef='forecast_piece_data_793' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_794' argumentTypeRef='forecast_piece_data_794' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_795' argumentTypeRef='forecast_piece_data_795' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_796' argumentTypeRef='forecast_piece_data_796' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_797' argumentTypeRef='forecast_piece_data_797' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_798' argumentTypeRef='forecast_piece_data_798' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_799' argumentTypeRef='forecast_piece_data_799' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_800' argumentTypeRef='forecast_piece_data_800' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_801' argumentTypeRef='forecast_piece_data_801' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_802' argumentTypeRef='forecast_piece_data_802' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_803' argumentTypeRef='forecast_piece_data_803' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_804' argumentTypeRef='forecast_piece_data_804' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_805' argumentTypeRef='forecast_piece_data_805' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_806' argumentTypeRef='forecast_piece_data_806' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_807' argumentTypeRef='forecast_piece_data_807' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_808' argumentTypeRef='forecast_piece_data_808' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_809' argumentTypeRef='forecast_piece_data_809' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_810' argumentTypeRef='forecast_piece_data_810' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_811' argumentTypeRef='forecast_piece_data_811' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_812' argumentTypeRef='forecast_piece_data_812' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_813' argumentTypeRef='forecast_piece_data_813' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_814' argumentTypeRef='forecast_piece_data_814' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_815' argumentTypeRef='forecast_piece_data_815' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_816' argumentTypeRef='forecast_piece_data_816' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_817' argumentTypeRef='forecast_piece_data_817' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_818' argumentTypeRef='forecast_piece_data_818' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_819' argumentTypeRef='forecast_piece_data_819' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_820' argumentTypeRef='forecast_piece_data_820' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_821' argumentTypeRef='forecast_piece_data_821' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_822' argumentTypeRef='forecast_piece_data_822' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_823' argumentTypeRef='forecast_piece_data_823' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_824' argumentTypeRef='forecast_piece_data_824' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_825' argumentTypeRef='forecast_piece_data_825' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_826' argumentTypeRef='forecast_piece_data_826' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_827' argumentTypeRef='forecast_piece_data_827' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_828' argumentTypeRef='forecast_piece_data_828' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_829' argumentTypeRef='forecast_piece_data_829' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_830' argumentTypeRef='forecast_piece_data_830' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_831' argumentTypeRef='forecast_piece_data_831' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_832' argumentTypeRef='forecast_piece_data_832' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_833' argumentTypeRef='forecast_piece_data_833' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_834' argumentTypeRef='forecast_piece_data_834' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_835' argumentTypeRef='forecast_piece_data_835' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_836' argumentTypeRef='forecast_piece_data_836' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_837' argumentTypeRef='forecast_piece_data_837' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_838' argumentTypeRef='forecast_piece_data_838' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_839' argumentTypeRef='forecast_piece_data_839' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_840' argumentTypeRef='forecast_piece_data_840' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_841' argumentTypeRef='forecast_piece_data_841' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_842' argumentTypeRef='forecast_piece_data_842' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_843' argumentTypeRef='forecast_piece_data_843' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_844' argumentTypeRef='forecast_piece_data_844' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_845' argumentTypeRef='forecast_piece_data_845' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_846' argumentTypeRef='forecast_piece_data_846' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_847' argumentTypeRef='forecast_piece_data_847' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_848' argumentTypeRef='forecast_piece_data_848' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_849' argumentTypeRef='forecast_piece_data_849' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_850' argumentTypeRef='forecast_piece_data_850' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_851' argumentTypeRef='forecast_piece_data_851' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_852' argumentTypeRef='forecast_piece_data_852' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_853' argumentTypeRef='forecast_piece_data_853' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_854' argumentTypeRef='forecast_piece_data_854' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_855' argumentTypeRef='forecast_piece_data_855' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_856' argumentTypeRef='forecast_piece_data_856' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_857' argumentTypeRef='forecast_piece_data_857' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_858' argumentTypeRef='forecast_piece_data_858' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_859' argumentTypeRef='forecast_piece_data_859' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_860' argumentTypeRef='forecast_piece_data_860' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_861' argumentTypeRef='forecast_piece_data_861' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_862' argumentTypeRef='forecast_piece_data_862' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_863' argumentTypeRef='forecast_piece_data_863' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_864' argumentTypeRef='forecast_piece_data_864' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_865' argumentTypeRef='forecast_piece_data_865' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_866' argumentTypeRef='forecast_piece_data_866' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_867' argumentTypeRef='forecast_piece_data_867' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_868' argumentTypeRef='forecast_piece_data_868' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_869' argumentTypeRef='forecast_piece_data_869' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_870' argumentTypeRef='forecast_piece_data_870' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_871' argumentTypeRef='forecast_piece_data_871' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_872' argumentTypeRef='forecast_piece_data_872' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_873' argumentTypeRef='forecast_piece_data_873' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_874' argumentTypeRef='forecast_piece_data_874' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_875' argumentTypeRef='forecast_piece_data_875' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_876' argumentTypeRef='forecast_piece_data_876' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_877' argumentTypeRef='forecast_piece_data_877' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_878' argumentTypeRef='forecast_piece_data_878' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_879' argumentTypeRef='forecast_piece_data_879' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_880' argumentTypeRef='forecast_piece_data_880' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_881' argumentTypeRef='forecast_piece_data_881' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_882' argumentTypeRef='forecast_piece_data_882' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_883' argumentTypeRef='forecast_piece_data_883' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_884' argumentTypeRef='forecast_piece_data_884' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_885' argumentTypeRef='forecast_piece_data_885' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_886' argumentTypeRef='forecast_piece_data_886' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_887' argumentTypeRef='forecast_piece_data_887' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_888' argumentTypeRef='forecast_piece_data_888' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_889' argumentTypeRef='forecast_piece_data_889' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_890' argumentTypeRef='forecast_piece_data_890' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_891' argumentTypeRef='forecast_piece_data_891' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_892' argumentTypeRef='forecast_piece_data_892' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_893' argumentTypeRef='forecast_piece_data_893' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_894' argumentTypeRef='forecast_piece_data_894' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_895' argumentTypeRef='forecast_piece_data_895' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_896' argumentTypeRef='forecast_piece_data_896' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_897' argumentTypeRef='forecast_piece_data_897' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_898' argumentTypeRef='forecast_piece_data_898' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_899' argumentTypeRef='forecast_piece_data_899' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_900' argumentTypeRef='forecast_piece_data_900' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_901' argumentTypeRef='forecast_piece_data_901' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_902' argumentTypeRef='forecast_piece_data_902' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_903' argumentTypeRef='forecast_piece_data_903' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_904' argumentTypeRef='forecast_piece_data_904' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_905' argumentTypeRef='forecast_piece_data_905' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_906' argumentTypeRef='forecast_piece_data_906' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_907' argumentTypeRef='forecast_piece_data_907' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_908' argumentTypeRef='forecast_piece_data_908' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_909' argumentTypeRef='forecast_piece_data_909' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_910' argumentTypeRef='forecast_piece_data_910' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_911' argumentTypeRef='forecast_piece_data_911' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_912' argumentTypeRef='forecast_piece_data_912' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_913' argumentTypeRef='forecast_piece_data_913' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_914' argumentTypeRef='forecast_piece_data_914' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_915' argumentTypeRef='forecast_piece_data_915' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_916' argumentTypeRef='forecast_piece_data_916' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_917' argumentTypeRef='forecast_piece_data_917' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_918' argumentTypeRef='forecast_piece_data_918' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_919' argumentTypeRef='forecast_piece_data_919' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_920' argumentTypeRef='forecast_piece_data_920' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_921' argumentTypeRef='forecast_piece_data_921' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_922' argumentTypeRef='forecast_piece_data_922' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_923' argumentTypeRef='forecast_piece_data_923' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_924' argumentTypeRef='forecast_piece_data_924' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_925' argumentTypeRef='forecast_piece_data_925' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_926' argumentTypeRef='forecast_piece_data_926' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_927' argumentTypeRef='forecast_piece_data_927' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_928' argumentTypeRef='forecast_piece_data_928' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_929' argumentTypeRef='forecast_piece_data_929' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_930' argumentTypeRef='forecast_piece_data_930' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_931' argumentTypeRef='forecast_piece_data_931' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_932' argumentTypeRef='forecast_piece_data_932' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_933' argumentTypeRef='forecast_piece_data_933' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_934' argumentTypeRef='forecast_piece_data_934' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_935' argumentTypeRef='forecast_piece_data_935' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_936' argumentTypeRef='forecast_piece_data_936' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_937' argumentTypeRef='forecast_piece_data_937' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_938' argumentTypeRef='forecast_piece_data_938' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_939' argumentTypeRef='forecast_piece_data_939' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_940' argumentTypeRef='forecast_piece_data_940' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_941' argumentTypeRef='forecast_piece_data_941' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_942' argumentTypeRef='forecast_piece_data_942' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_943' argumentTypeRef='forecast_piece_data_943' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_944' argumentTypeRef='forecast_piece_data_944' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_945' argumentTypeRef='forecast_piece_data_945' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_946' argumentTypeRef='forecast_piece_data_946' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_947' argumentTypeRef='forecast_piece_data_947' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_948' argumentTypeRef='forecast_piece_data_948' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_949' argumentTypeRef='forecast_piece_data_949' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_950' argumentTypeRef='forecast_piece_data_950' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_951' argumentTypeRef='forecast_piece_data_951' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_952' argumentTypeRef='forecast_piece_data_952' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_953' argumentTypeRef='forecast_piece_data_953' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_954' argumentTypeRef='forecast_piece_data_954' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_955' argumentTypeRef='forecast_piece_data_955' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_956' argumentTypeRef='forecast_piece_data_956' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_957' argumentTypeRef='forecast_piece_data_957' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_958' argumentTypeRef='forecast_piece_data_958' shortDescription="The forecast's bytes; past its end, anything"/>
     <Argument name='data_959' argumentTypeRef='forecast_piece_data_959' shortDescription="The forecast's bytes; past its end, anything"/>
    </ArgumentList>
    <CommandContainer name='forecast_piece'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b07c00003e3000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='offset'/>
      <ArgumentRefEntry argumentRef='data_0'/>
      <ArgumentRefEntry argumentRef='data_1'/>
      <ArgumentRefEntry argumentRef='data_2'/>
      <ArgumentRefEntry argumentRef='data_3'/>
      <ArgumentRefEntry argumentRef='data_4'/>
      <ArgumentRefEntry argumentRef='data_5'/>
      <ArgumentRefEntry argumentRef='data_6'/>
      <ArgumentRefEntry argumentRef='data_7'/>
      <ArgumentRefEntry argumentRef='data_8'/>
      <ArgumentRefEntry argumentRef='data_9'/>
      <ArgumentRefEntry argumentRef='data_10'/>
      <ArgumentRefEntry argumentRef='data_11'/>
      <ArgumentRefEntry argumentRef='data_12'/>
      <ArgumentRefEntry argumentRef='data_13'/>
      <ArgumentRefEntry argumentRef='data_14'/>
      <ArgumentRefEntry argumentRef='data_15'/>
      <ArgumentRefEntry argumentRef='data_16'/>
      <ArgumentRefEntry argumentRef='data_17'/>
      <ArgumentRefEntry argumentRef='data_18'/>
      <ArgumentRefEntry argumentRef='data_19'/>
      <ArgumentRefEntry argumentRef='data_20'/>
      <ArgumentRefEntry argumentRef='data_21'/>
      <ArgumentRefEntry argumentRef='data_22'/>
      <ArgumentRefEntry argumentRef='data_23'/>
      <ArgumentRefEntry argumentRef='data_24'/>
      <ArgumentRefEntry argumentRef='data_25'/>
      <ArgumentRefEntry argumentRef='data_26'/>
      <ArgumentRefEntry argumentRef='data_27'/>
      <ArgumentRefEntry argumentRef='data_28'/>
      <ArgumentRefEntry argumentRef='data_29'/>
      <ArgumentRefEntry argumentRef='data_30'/>
      <ArgumentRefEntry argumentRef='data_31'/>
      <ArgumentRefEntry argumentRef='data_32'/>
      <ArgumentRefEntry argumentRef='data_33'/>
      <ArgumentRefEntry argumentRef='data_34'/>
      <ArgumentRefEntry argumentRef='data_35'/>
      <ArgumentRefEntry argumentRef='data_36'/>
      <ArgumentRefEntry argumentRef='data_37'/>
      <ArgumentRefEntry argumentRef='data_38'/>
      <ArgumentRefEntry argumentRef='data_39'/>
      <ArgumentRefEntry argumentRef='data_40'/>
      <ArgumentRefEntry argumentRef='data_41'/>
      <ArgumentRefEntry argumentRef='data_42'/>
      <ArgumentRefEntry argumentRef='data_43'/>
      <ArgumentRefEntry argumentRef='data_44'/>
      <ArgumentRefEntry argumentRef='data_45'/>
      <ArgumentRefEntry argumentRef='data_46'/>
      <ArgumentRefEntry argumentRef='data_47'/>
      <ArgumentRefEntry argumentRef='data_48'/>
      <ArgumentRefEntry argumentRef='data_49'/>
      <ArgumentRefEntry argumentRef='data_50'/>
      <ArgumentRefEntry argumentRef='data_51'/>
      <ArgumentRefEntry argumentRef='data_52'/>
      <ArgumentRefEntry argumentRef='data_53'/>
      <ArgumentRefEntry argumentRef='data_54'/>
      <ArgumentRefEntry argumentRef='data_55'/>
      <ArgumentRefEntry argumentRef='data_56'/>
      <ArgumentRefEntry argumentRef='data_57'/>
      <ArgumentRefEntry argumentRef='data_58'/>
      <ArgumentRefEntry argumentRef='data_59'/>
      <ArgumentRefEntry argumentRef='data_60'/>
      <ArgumentRefEntry argumentRef='data_61'/>
      <ArgumentRefEntry argumentRef='data_62'/>
      <ArgumentRefEntry argumentRef='data_63'/>
      <ArgumentRefEntry argumentRef='data_64'/>
      <ArgumentRefEntry argumentRef='data_65'/>
      <ArgumentRefEntry argumentRef='data_66'/>
      <ArgumentRefEntry argumentRef='data_67'/>
      <ArgumentRefEntry argumentRef='data_68'/>
      <ArgumentRefEntry argumentRef='data_69'/>
      <ArgumentRefEntry argumentRef='data_70'/>
      <ArgumentRefEntry argumentRef='data_71'/>
      <ArgumentRefEntry argumentRef='data_72'/>
      <ArgumentRefEntry argumentRef='data_73'/>
      <ArgumentRefEntry argumentRef='data_74'/>
      <ArgumentRefEntry argumentRef='data_75'/>
      <ArgumentRefEntry argumentRef='data_76'/>
      <ArgumentRefEntry argumentRef='data_77'/>
      <ArgumentRefEntry argumentRef='data_78'/>
      <ArgumentRefEntry argumentRef='data_79'/>
      <ArgumentRefEntry argumentRef='data_80'/>
      <ArgumentRefEntry argumentRef='data_81'/>
      <ArgumentRefEntry argumentRef='data_82'/>
      <ArgumentRefEntry argumentRef='data_83'/>
      <ArgumentRefEntry argumentRef='data_84'/>
      <ArgumentRefEntry argumentRef='data_85'/>
      <ArgumentRefEntry argumentRef='data_86'/>
      <ArgumentRefEntry argumentRef='data_87'/>
      <ArgumentRefEntry argumentRef='data_88'/>
      <ArgumentRefEntry argumentRef='data_89'/>
      <ArgumentRefEntry argumentRef='data_90'/>
      <ArgumentRefEntry argumentRef='data_91'/>
      <ArgumentRefEntry argumentRef='data_92'/>
      <ArgumentRefEntry argumentRef='data_93'/>
      <ArgumentRefEntry argumentRef='data_94'/>
      <ArgumentRefEntry argumentRef='data_95'/>
      <ArgumentRefEntry argumentRef='data_96'/>
      <ArgumentRefEntry argumentRef='data_97'/>
      <ArgumentRefEntry argumentRef='data_98'/>
      <ArgumentRefEntry argumentRef='data_99'/>
      <ArgumentRefEntry argumentRef='data_100'/>
      <ArgumentRefEntry argumentRef='data_101'/>
      <ArgumentRefEntry argumentRef='data_102'/>
      <ArgumentRefEntry argumentRef='data_103'/>
      <ArgumentRefEntry argumentRef='data_104'/>
      <ArgumentRefEntry argumentRef='data_105'/>
      <ArgumentRefEntry argumentRef='data_106'/>
      <ArgumentRefEntry argumentRef='data_107'/>
      <ArgumentRefEntry argumentRef='data_108'/>
      <ArgumentRefEntry argumentRef='data_109'/>
      <ArgumentRefEntry argumentRef='data_110'/>
      <ArgumentRefEntry argumentRef='data_111'/>
      <ArgumentRefEntry argumentRef='data_112'/>
      <ArgumentRefEntry argumentRef='data_113'/>
      <ArgumentRefEntry argumentRef='data_114'/>
      <ArgumentRefEntry argumentRef='data_115'/>
      <ArgumentRefEntry argumentRef='data_116'/>
      <ArgumentRefEntry argumentRef='data_117'/>
      <ArgumentRefEntry argumentRef='data_118'/>
      <ArgumentRefEntry argumentRef='data_119'/>
      <ArgumentRefEntry argumentRef='data_120'/>
      <ArgumentRefEntry argumentRef='data_121'/>
      <ArgumentRefEntry argumentRef='data_122'/>
      <ArgumentRefEntry argumentRef='data_123'/>
      <ArgumentRefEntry argumentRef='data_124'/>
      <ArgumentRefEntry argumentRef='data_125'/>
      <ArgumentRefEntry argumentRef='data_126'/>
      <ArgumentRefEntry argumentRef='data_127'/>
      <ArgumentRefEntry argumentRef='data_128'/>
      <ArgumentRefEntry argumentRef='data_129'/>
      <ArgumentRefEntry argumentRef='data_130'/>
      <ArgumentRefEntry argumentRef='data_131'/>
      <ArgumentRefEntry argumentRef='data_132'/>
      <ArgumentRefEntry argumentRef='data_133'/>
      <ArgumentRefEntry argumentRef='data_134'/>
      <ArgumentRefEntry argumentRef='data_135'/>
      <ArgumentRefEntry argumentRef='data_136'/>
      <ArgumentRefEntry argumentRef='data_137'/>
      <ArgumentRefEntry argumentRef='data_138'/>
      <ArgumentRefEntry argumentRef='data_139'/>
      <ArgumentRefEntry argumentRef='data_140'/>
      <ArgumentRefEntry argumentRef='data_141'/>
      <ArgumentRefEntry argumentRef='data_142'/>
      <ArgumentRefEntry argumentRef='data_143'/>
      <ArgumentRefEntry argumentRef='data_144'/>
      <ArgumentRefEntry argumentRef='data_145'/>
      <ArgumentRefEntry argumentRef='data_146'/>
      <ArgumentRefEntry argumentRef='data_147'/>
      <ArgumentRefEntry argumentRef='data_148'/>
      <ArgumentRefEntry argumentRef='data_149'/>
      <ArgumentRefEntry argumentRef='data_150'/>
      <ArgumentRefEntry argumentRef='data_151'/>
      <ArgumentRefEntry argumentRef='data_152'/>
      <ArgumentRefEntry argumentRef='data_153'/>
      <ArgumentRefEntry argumentRef='data_154'/>
      <ArgumentRefEntry argumentRef='data_155'/>
      <ArgumentRefEntry argumentRef='data_156'/>
      <ArgumentRefEntry argumentRef='data_157'/>
      <ArgumentRefEntry argumentRef='data_158'/>
      <ArgumentRefEntry argumentRef='data_159'/>
      <ArgumentRefEntry argumentRef='data_160'/>
      <ArgumentRefEntry argumentRef='data_161'/>
      <ArgumentRefEntry argumentRef='data_162'/>
      <ArgumentRefEntry argumentRef='data_163'/>
      <ArgumentRefEntry argumentRef='data_164'/>
      <ArgumentRefEntry argumentRef='data_165'/>
      <ArgumentRefEntry argumentRef='data_166'/>
      <ArgumentRefEntry argumentRef='data_167'/>
      <ArgumentRefEntry argumentRef='data_168'/>
      <ArgumentRefEntry argumentRef='data_169'/>
      <ArgumentRefEntry argumentRef='data_170'/>
      <ArgumentRefEntry argumentRef='data_171'/>
      <ArgumentRefEntry argumentRef='data_172'/>
      <ArgumentRefEntry argumentRef='data_173'/>
      <ArgumentRefEntry argumentRef='data_174'/>
      <ArgumentRefEntry argumentRef='data_175'/>
      <ArgumentRefEntry argumentRef='data_176'/>
      <ArgumentRefEntry argumentRef='data_177'/>
      <ArgumentRefEntry argumentRef='data_178'/>
      <ArgumentRefEntry argumentRef='data_179'/>
      <ArgumentRefEntry argumentRef='data_180'/>
      <ArgumentRefEntry argumentRef='data_181'/>
      <ArgumentRefEntry argumentRef='data_182'/>
      <ArgumentRefEntry argumentRef='data_183'/>
      <ArgumentRefEntry argumentRef='data_184'/>
      <ArgumentRefEntry argumentRef='data_185'/>
      <ArgumentRefEntry argumentRef='data_186'/>
      <ArgumentRefEntry argumentRef='data_187'/>
      <ArgumentRefEntry argumentRef='data_188'/>
      <ArgumentRefEntry argumentRef='data_189'/>
      <ArgumentRefEntry argumentRef='data_190'/>
      <ArgumentRefEntry argumentRef='data_191'/>
      <ArgumentRefEntry argumentRef='data_192'/>
      <ArgumentRefEntry argumentRef='data_193'/>
      <ArgumentRefEntry argumentRef='data_194'/>
      <ArgumentRefEntry argumentRef='data_195'/>
      <ArgumentRefEntry argumentRef='data_196'/>
      <ArgumentRefEntry argumentRef='data_197'/>
      <ArgumentRefEntry argumentRef='data_198'/>
      <ArgumentRefEntry argumentRef='data_199'/>
      <ArgumentRefEntry argumentRef='data_200'/>
      <ArgumentRefEntry argumentRef='data_201'/>
      <ArgumentRefEntry argumentRef='data_202'/>
      <ArgumentRefEntry argumentRef='data_203'/>
      <ArgumentRefEntry argumentRef='data_204'/>
      <ArgumentRefEntry argumentRef='data_205'/>
      <ArgumentRefEntry argumentRef='data_206'/>
      <ArgumentRefEntry argumentRef='data_207'/>
      <ArgumentRefEntry argumentRef='data_208'/>
      <ArgumentRefEntry argumentRef='data_209'/>
      <ArgumentRefEntry argumentRef='data_210'/>
      <ArgumentRefEntry argumentRef='data_211'/>
      <ArgumentRefEntry argumentRef='data_212'/>
      <ArgumentRefEntry argumentRef='data_213'/>
      <ArgumentRefEntry argumentRef='data_214'/>
      <ArgumentRefEntry argumentRef='data_215'/>
      <ArgumentRefEntry argumentRef='data_216'/>
      <ArgumentRefEntry argumentRef='data_217'/>
      <ArgumentRefEntry argumentRef='data_218'/>
      <ArgumentRefEntry argumentRef='data_219'/>
      <ArgumentRefEntry argumentRef='data_220'/>
      <ArgumentRefEntry argumentRef='data_221'/>
      <ArgumentRefEntry argumentRef='data_222'/>
      <ArgumentRefEntry argumentRef='data_223'/>
      <ArgumentRefEntry argumentRef='data_224'/>
      <ArgumentRefEntry argumentRef='data_225'/>
      <ArgumentRefEntry argumentRef='data_226'/>
      <ArgumentRefEntry argumentRef='data_227'/>
      <ArgumentRefEntry argumentRef='data_228'/>
      <ArgumentRefEntry argumentRef='data_229'/>
      <ArgumentRefEntry argumentRef='data_230'/>
      <ArgumentRefEntry argumentRef='data_231'/>
      <ArgumentRefEntry argumentRef='data_232'/>
      <ArgumentRefEntry argumentRef='data_233'/>
      <ArgumentRefEntry argumentRef='data_234'/>
      <ArgumentRefEntry argumentRef='data_235'/>
      <ArgumentRefEntry argumentRef='data_236'/>
      <ArgumentRefEntry argumentRef='data_237'/>
      <ArgumentRefEntry argumentRef='data_238'/>
      <ArgumentRefEntry argumentRef='data_239'/>
      <ArgumentRefEntry argumentRef='data_240'/>
      <ArgumentRefEntry argumentRef='data_241'/>
      <ArgumentRefEntry argumentRef='data_242'/>
      <ArgumentRefEntry argumentRef='data_243'/>
      <ArgumentRefEntry argumentRef='data_244'/>
      <ArgumentRefEntry argumentRef='data_245'/>
      <ArgumentRefEntry argumentRef='data_246'/>
      <ArgumentRefEntry argumentRef='data_247'/>
      <ArgumentRefEntry argumentRef='data_248'/>
      <ArgumentRefEntry argumentRef='data_249'/>
      <ArgumentRefEntry argumentRef='data_250'/>
      <ArgumentRefEntry argumentRef='data_251'/>
      <ArgumentRefEntry argumentRef='data_252'/>
      <ArgumentRefEntry argumentRef='data_253'/>
      <ArgumentRefEntry argumentRef='data_254'/>
      <ArgumentRefEntry argumentRef='data_255'/>
      <ArgumentRefEntry argumentRef='data_256'/>
      <ArgumentRefEntry argumentRef='data_257'/>
      <ArgumentRefEntry argumentRef='data_258'/>
      <ArgumentRefEntry argumentRef='data_259'/>
      <ArgumentRefEntry argumentRef='data_260'/>
      <ArgumentRefEntry argumentRef='data_261'/>
      <ArgumentRefEntry argumentRef='data_262'/>
      <ArgumentRefEntry argumentRef='data_263'/>
      <ArgumentRefEntry argumentRef='data_264'/>
      <ArgumentRefEntry argumentRef='data_265'/>
      <ArgumentRefEntry argumentRef='data_266'/>
      <ArgumentRefEntry argumentRef='data_267'/>
      <ArgumentRefEntry argumentRef='data_268'/>
      <ArgumentRefEntry argumentRef='data_269'/>
      <ArgumentRefEntry argumentRef='data_270'/>
      <ArgumentRefEntry argumentRef='data_271'/>
      <ArgumentRefEntry argumentRef='data_272'/>
      <ArgumentRefEntry argumentRef='data_273'/>
      <ArgumentRefEntry argumentRef='data_274'/>
      <ArgumentRefEntry argumentRef='data_275'/>
      <ArgumentRefEntry argumentRef='data_276'/>
      <ArgumentRefEntry argumentRef='data_277'/>
      <ArgumentRefEntry argumentRef='data_278'/>
      <ArgumentRefEntry argumentRef='data_279'/>
      <ArgumentRefEntry argumentRef='data_280'/>
      <ArgumentRefEntry argumentRef='data_281'/>
      <ArgumentRefEntry argumentRef='data_282'/>
      <ArgumentRefEntry argumentRef='data_283'/>
      <ArgumentRefEntry argumentRef='data_284'/>
      <ArgumentRefEntry argumentRef='data_285'/>
      <ArgumentRefEntry argumentRef='data_286'/>
      <ArgumentRefEntry argumentRef='data_287'/>
      <ArgumentRefEntry argumentRef='data_288'/>
      <ArgumentRefEntry argumentRef='data_289'/>
      <ArgumentRefEntry argumentRef='data_290'/>
      <ArgumentRefEntry argumentRef='data_291'/>
      <ArgumentRefEntry argumentRef='data_292'/>
      <ArgumentRefEntry argumentRef='data_293'/>
      <ArgumentRefEntry argumentRef='data_294'/>
      <ArgumentRefEntry argumentRef='data_295'/>
      <ArgumentRefEntry argumentRef='data_296'/>
      <ArgumentRefEntry argumentRef='data_297'/>
      <ArgumentRefEntry argumentRef='data_298'/>
      <ArgumentRefEntry argumentRef='data_299'/>
      <ArgumentRefEntry argumentRef='data_300'/>
      <ArgumentRefEntry argumentRef='data_301'/>
      <ArgumentRefEntry argumentRef='data_302'/>
      <ArgumentRefEntry argumentRef='data_303'/>
      <ArgumentRefEntry argumentRef='data_304'/>
      <ArgumentRefEntry argumentRef='data_305'/>
      <ArgumentRefEntry argumentRef='data_306'/>
      <ArgumentRefEntry argumentRef='data_307'/>
      <ArgumentRefEntry argumentRef='data_308'/>
      <ArgumentRefEntry argumentRef='data_309'/>
      <ArgumentRefEntry argumentRef='data_310'/>
      <ArgumentRefEntry argumentRef='data_311'/>
      <ArgumentRefEntry argumentRef='data_312'/>
      <ArgumentRefEntry argumentRef='data_313'/>
      <ArgumentRefEntry argumentRef='data_314'/>
      <ArgumentRefEntry argumentRef='data_315'/>
      <ArgumentRefEntry argumentRef='data_316'/>
      <ArgumentRefEntry argumentRef='data_317'/>
      <ArgumentRefEntry argumentRef='data_318'/>
      <ArgumentRefEntry argumentRef='data_319'/>
      <ArgumentRefEntry argumentRef='data_320'/>
      <ArgumentRefEntry argumentRef='data_321'/>
      <ArgumentRefEntry argumentRef='data_322'/>
      <ArgumentRefEntry argumentRef='data_323'/>
      <ArgumentRefEntry argumentRef='data_324'/>
      <ArgumentRefEntry argumentRef='data_325'/>
      <ArgumentRefEntry argumentRef='data_326'/>
      <ArgumentRefEntry argumentRef='data_327'/>
      <ArgumentRefEntry argumentRef='data_328'/>
      <ArgumentRefEntry argumentRef='data_329'/>
      <ArgumentRefEntry argumentRef='data_330'/>
      <ArgumentRefEntry argumentRef='data_331'/>
      <ArgumentRefEntry argumentRef='data_332'/>
      <ArgumentRefEntry argumentRef='data_333'/>
      <ArgumentRefEntry argumentRef='data_334'/>
      <ArgumentRefEntry argumentRef='data_335'/>
      <ArgumentRefEntry argumentRef='data_336'/>
      <ArgumentRefEntry argumentRef='data_337'/>
      <ArgumentRefEntry argumentRef='data_338'/>
      <ArgumentRefEntry argumentRef='data_339'/>
      <ArgumentRefEntry argumentRef='data_340'/>
      <ArgumentRefEntry argumentRef='data_341'/>
      <ArgumentRefEntry argumentRef='data_342'/>
      <ArgumentRefEntry argumentRef='data_343'/>
      <ArgumentRefEntry argumentRef='data_344'/>
      <ArgumentRefEntry argumentRef='data_345'/>
      <ArgumentRefEntry argumentRef='data_346'/>
      <ArgumentRefEntry argumentRef='data_347'/>
      <ArgumentRefEntry argumentRef='data_348'/>
      <ArgumentRefEntry argumentRef='data_349'/>
      <ArgumentRefEntry argumentRef='data_350'/>
      <ArgumentRefEntry argumentRef='data_351'/>
      <ArgumentRefEntry argumentRef='data_352'/>
      <ArgumentRefEntry argumentRef='data_353'/>
      <ArgumentRefEntry argumentRef='data_354'/>
      <ArgumentRefEntry argumentRef='data_355'/>
      <ArgumentRefEntry argumentRef='data_356'/>
      <ArgumentRefEntry argumentRef='data_357'/>
      <ArgumentRefEntry argumentRef='data_358'/>
      <ArgumentRefEntry argumentRef='data_359'/>
      <ArgumentRefEntry argumentRef='data_360'/>
      <ArgumentRefEntry argumentRef='data_361'/>
      <ArgumentRefEntry argumentRef='data_362'/>
      <ArgumentRefEntry argumentRef='data_363'/>
      <ArgumentRefEntry argumentRef='data_364'/>
      <ArgumentRefEntry argumentRef='data_365'/>
      <ArgumentRefEntry argumentRef='data_366'/>
      <ArgumentRefEntry argumentRef='data_367'/>
      <ArgumentRefEntry argumentRef='data_368'/>
      <ArgumentRefEntry argumentRef='data_369'/>
      <ArgumentRefEntry argumentRef='data_370'/>
      <ArgumentRefEntry argumentRef='data_371'/>
      <ArgumentRefEntry argumentRef='data_372'/>
      <ArgumentRefEntry argumentRef='data_373'/>
      <ArgumentRefEntry argumentRef='data_374'/>
      <ArgumentRefEntry argumentRef='data_375'/>
      <ArgumentRefEntry argumentRef='data_376'/>
      <ArgumentRefEntry argumentRef='data_377'/>
      <ArgumentRefEntry argumentRef='data_378'/>
      <ArgumentRefEntry argumentRef='data_379'/>
      <ArgumentRefEntry argumentRef='data_380'/>
      <ArgumentRefEntry argumentRef='data_381'/>
      <ArgumentRefEntry argumentRef='data_382'/>
      <ArgumentRefEntry argumentRef='data_383'/>
      <ArgumentRefEntry argumentRef='data_384'/>
      <ArgumentRefEntry argumentRef='data_385'/>
      <ArgumentRefEntry argumentRef='data_386'/>
      <ArgumentRefEntry argumentRef='data_387'/>
      <ArgumentRefEntry argumentRef='data_388'/>
      <ArgumentRefEntry argumentRef='data_389'/>
      <ArgumentRefEntry argumentRef='data_390'/>
      <ArgumentRefEntry argumentRef='data_391'/>
      <ArgumentRefEntry argumentRef='data_392'/>
      <ArgumentRefEntry argumentRef='data_393'/>
      <ArgumentRefEntry argumentRef='data_394'/>
      <ArgumentRefEntry argumentRef='data_395'/>
      <ArgumentRefEntry argumentRef='data_396'/>
      <ArgumentRefEntry argumentRef='data_397'/>
      <ArgumentRefEntry argumentRef='data_398'/>
      <ArgumentRefEntry argumentRef='data_399'/>
      <ArgumentRefEntry argumentRef='data_400'/>
      <ArgumentRefEntry argumentRef='data_401'/>
      <ArgumentRefEntry argumentRef='data_402'/>
      <ArgumentRefEntry argumentRef='data_403'/>
      <ArgumentRefEntry argumentRef='data_404'/>
      <ArgumentRefEntry argumentRef='data_405'/>
      <ArgumentRefEntry argumentRef='data_406'/>
      <ArgumentRefEntry argumentRef='data_407'/>
      <ArgumentRefEntry argumentRef='data_408'/>
      <ArgumentRefEntry argumentRef='data_409'/>
      <ArgumentRefEntry argumentRef='data_410'/>
      <ArgumentRefEntry argumentRef='data_411'/>
      <ArgumentRefEntry argumentRef='data_412'/>
      <ArgumentRefEntry argumentRef='data_413'/>
      <ArgumentRefEntry argumentRef='data_414'/>
      <ArgumentRefEntry argumentRef='data_415'/>
      <ArgumentRefEntry argumentRef='data_416'/>
      <ArgumentRefEntry argumentRef='data_417'/>
      <ArgumentRefEntry argumentRef='data_418'/>
      <ArgumentRefEntry argumentRef='data_419'/>
      <ArgumentRefEntry argumentRef='data_420'/>
      <ArgumentRefEntry argumentRef='data_421'/>
      <ArgumentRefEntry argumentRef='data_422'/>
      <ArgumentRefEntry argumentRef='data_423'/>
      <ArgumentRefEntry argumentRef='data_424'/>
      <ArgumentRefEntry argumentRef='data_425'/>
      <ArgumentRefEntry argumentRef='data_426'/>
      <ArgumentRefEntry argumentRef='data_427'/>
      <ArgumentRefEntry argumentRef='data_428'/>
      <ArgumentRefEntry argumentRef='data_429'/>
      <ArgumentRefEntry argumentRef='data_430'/>
      <ArgumentRefEntry argumentRef='data_431'/>
      <ArgumentRefEntry argumentRef='data_432'/>
      <ArgumentRefEntry argumentRef='data_433'/>
      <ArgumentRefEntry argumentRef='data_434'/>
      <ArgumentRefEntry argumentRef='data_435'/>
      <ArgumentRefEntry argumentRef='data_436'/>
      <ArgumentRefEntry argumentRef='data_437'/>
      <ArgumentRefEntry argumentRef='data_438'/>
      <ArgumentRefEntry argumentRef='data_439'/>
      <ArgumentRefEntry argumentRef='data_440'/>
      <ArgumentRefEntry argumentRef='data_441'/>
      <ArgumentRefEntry argumentRef='data_442'/>
      <ArgumentRefEntry argumentRef='data_443'/>
      <ArgumentRefEntry argumentRef='data_444'/>
      <ArgumentRefEntry argumentRef='data_445'/>
      <ArgumentRefEntry argumentRef='data_446'/>
      <ArgumentRefEntry argumentRef='data_447'/>
      <ArgumentRefEntry argumentRef='data_448'/>
      <ArgumentRefEntry argumentRef='data_449'/>
      <ArgumentRefEntry argumentRef='data_450'/>
      <ArgumentRefEntry argumentRef='data_451'/>
      <ArgumentRefEntry argumentRef='data_452'/>
      <ArgumentRefEntry argumentRef='data_453'/>
      <ArgumentRefEntry argumentRef='data_454'/>
      <ArgumentRefEntry argumentRef='data_455'/>
      <ArgumentRefEntry argumentRef='data_456'/>
      <ArgumentRefEntry argumentRef='data_457'/>
      <ArgumentRefEntry argumentRef='data_458'/>
      <ArgumentRefEntry argumentRef='data_459'/>
      <ArgumentRefEntry argumentRef='data_460'/>
      <ArgumentRefEntry argumentRef='data_461'/>
      <ArgumentRefEntry argumentRef='data_462'/>
      <ArgumentRefEntry argumentRef='data_463'/>
      <ArgumentRefEntry argumentRef='data_464'/>
      <ArgumentRefEntry argumentRef='data_465'/>
      <ArgumentRefEntry argumentRef='data_466'/>
      <ArgumentRefEntry argumentRef='data_467'/>
      <ArgumentRefEntry argumentRef='data_468'/>
      <ArgumentRefEntry argumentRef='data_469'/>
      <ArgumentRefEntry argumentRef='data_470'/>
      <ArgumentRefEntry argumentRef='data_471'/>
      <ArgumentRefEntry argumentRef='data_472'/>
      <ArgumentRefEntry argumentRef='data_473'/>
      <ArgumentRefEntry argumentRef='data_474'/>
      <ArgumentRefEntry argumentRef='data_475'/>
      <ArgumentRefEntry argumentRef='data_476'/>
      <ArgumentRefEntry argumentRef='data_477'/>
      <ArgumentRefEntry argumentRef='data_478'/>
      <ArgumentRefEntry argumentRef='data_479'/>
      <ArgumentRefEntry argumentRef='data_480'/>
      <ArgumentRefEntry argumentRef='data_481'/>
      <ArgumentRefEntry argumentRef='data_482'/>
      <ArgumentRefEntry argumentRef='data_483'/>
      <ArgumentRefEntry argumentRef='data_484'/>
      <ArgumentRefEntry argumentRef='data_485'/>
      <ArgumentRefEntry argumentRef='data_486'/>
      <ArgumentRefEntry argumentRef='data_487'/>
      <ArgumentRefEntry argumentRef='data_488'/>
      <ArgumentRefEntry argumentRef='data_489'/>
      <ArgumentRefEntry argumentRef='data_490'/>
      <ArgumentRefEntry argumentRef='data_491'/>
      <ArgumentRefEntry argumentRef='data_492'/>
      <ArgumentRefEntry argumentRef='data_493'/>
      <ArgumentRefEntry argumentRef='data_494'/>
      <ArgumentRefEntry argumentRef='data_495'/>
      <ArgumentRefEntry argumentRef='data_496'/>
      <ArgumentRefEntry argumentRef='data_497'/>
      <ArgumentRefEntry argumentRef='data_498'/>
      <ArgumentRefEntry argumentRef='data_499'/>
      <ArgumentRefEntry argumentRef='data_500'/>
      <ArgumentRefEntry argumentRef='data_501'/>
      <ArgumentRefEntry argumentRef='data_502'/>
      <ArgumentRefEntry argumentRef='data_503'/>
      <ArgumentRefEntry argumentRef='data_504'/>
      <ArgumentRefEntry argumentRef='data_505'/>
      <ArgumentRefEntry argumentRef='data_506'/>
      <ArgumentRefEntry argumentRef='data_507'/>
      <ArgumentRefEntry argumentRef='data_508'/>
      <ArgumentRefEntry argumentRef='data_509'/>
      <ArgumentRefEntry argumentRef='data_510'/>
      <ArgumentRefEntry argumentRef='data_511'/>
      <ArgumentRefEntry argumentRef='data_512'/>
      <ArgumentRefEntry argumentRef='data_513'/>
      <ArgumentRefEntry argumentRef='data_514'/>
      <ArgumentRefEntry argumentRef='data_515'/>
      <ArgumentRefEntry argumentRef='data_516'/>
      <ArgumentRefEntry argumentRef='data_517'/>
      <ArgumentRefEntry argumentRef='data_518'/>
      <ArgumentRefEntry argumentRef='data_519'/>
      <ArgumentRefEntry argumentRef='data_520'/>
      <ArgumentRefEntry argumentRef='data_521'/>
      <ArgumentRefEntry argumentRef='data_522'/>
      <ArgumentRefEntry argumentRef='data_523'/>
      <ArgumentRefEntry argumentRef='data_524'/>
      <ArgumentRefEntry argumentRef='data_525'/>
      <ArgumentRefEntry argumentRef='data_526'/>
      <ArgumentRefEntry argumentRef='data_527'/>
      <ArgumentRefEntry argumentRef='data_528'/>
      <ArgumentRefEntry argumentRef='data_529'/>
      <ArgumentRefEntry argumentRef='data_530'/>
      <ArgumentRefEntry argumentRef='data_531'/>
      <ArgumentRefEntry argumentRef='data_532'/>
      <ArgumentRefEntry argumentRef='data_533'/>
      <ArgumentRefEntry argumentRef='data_534'/>
      <ArgumentRefEntry argumentRef='data_535'/>
      <ArgumentRefEntry argumentRef='data_536'/>
      <ArgumentRefEntry argumentRef='data_537'/>
      <ArgumentRefEntry argumentRef='data_538'/>
      <ArgumentRefEntry argumentRef='data_539'/>
      <ArgumentRefEntry argumentRef='data_540'/>
      <ArgumentRefEntry argumentRef='data_541'/>
      <ArgumentRefEntry argumentRef='data_542'/>
      <ArgumentRefEntry argumentRef='data_543'/>
      <ArgumentRefEntry argumentRef='data_544'/>
      <ArgumentRefEntry argumentRef='data_545'/>
      <ArgumentRefEntry argumentRef='data_546'/>
      <ArgumentRefEntry argumentRef='data_547'/>
      <ArgumentRefEntry argumentRef='data_548'/>
      <ArgumentRefEntry argumentRef='data_549'/>
      <ArgumentRefEntry argumentRef='data_550'/>
      <ArgumentRefEntry argumentRef='data_551'/>
      <ArgumentRefEntry argumentRef='data_552'/>
      <ArgumentRefEntry argumentRef='data_553'/>
      <ArgumentRefEntry argumentRef='data_554'/>
      <ArgumentRefEntry argumentRef='data_555'/>
      <ArgumentRefEntry argumentRef='data_556'/>
      <ArgumentRefEntry argumentRef='data_557'/>
      <ArgumentRefEntry argumentRef='data_558'/>
      <ArgumentRefEntry argumentRef='data_559'/>
      <ArgumentRefEntry argumentRef='data_560'/>
      <ArgumentRefEntry argumentRef='data_561'/>
      <ArgumentRefEntry argumentRef='data_562'/>
      <ArgumentRefEntry argumentRef='data_563'/>
      <ArgumentRefEntry argumentRef='data_564'/>
      <ArgumentRefEntry argumentRef='data_565'/>
      <ArgumentRefEntry argumentRef='data_566'/>
      <ArgumentRefEntry argumentRef='data_567'/>
      <ArgumentRefEntry argumentRef='data_568'/>
      <ArgumentRefEntry argumentRef='data_569'/>
      <ArgumentRefEntry argumentRef='data_570'/>
      <ArgumentRefEntry argumentRef='data_571'/>
      <ArgumentRefEntry argumentRef='data_572'/>
      <ArgumentRefEntry argumentRef='data_573'/>
      <ArgumentRefEntry argumentRef='data_574'/>
      <ArgumentRefEntry argumentRef='data_575'/>
      <ArgumentRefEntry argumentRef='data_576'/>
      <ArgumentRefEntry argumentRef='data_577'/>
      <ArgumentRefEntry argumentRef='data_578'/>
      <ArgumentRefEntry argumentRef='data_579'/>
      <ArgumentRefEntry argumentRef='data_580'/>
      <ArgumentRefEntry argumentRef='data_581'/>
      <ArgumentRefEntry argumentRef='data_582'/>
      <ArgumentRefEntry argumentRef='data_583'/>
      <ArgumentRefEntry argumentRef='data_584'/>
      <ArgumentRefEntry argumentRef='data_585'/>
      <ArgumentRefEntry argumentRef='data_586'/>
      <ArgumentRefEntry argumentRef='data_587'/>
      <ArgumentRefEntry argumentRef='data_588'/>
      <ArgumentRefEntry argumentRef='data_589'/>
      <ArgumentRefEntry argumentRef='data_590'/>
      <ArgumentRefEntry argumentRef='data_591'/>
      <ArgumentRefEntry argumentRef='data_592'/>
      <ArgumentRefEntry argumentRef='data_593'/>
      <ArgumentRefEntry argumentRef='data_594'/>
      <ArgumentRefEntry argumentRef='data_595'/>
      <ArgumentRefEntry argumentRef='data_596'/>
      <ArgumentRefEntry argumentRef='data_597'/>
      <ArgumentRefEntry argumentRef='data_598'/>
      <ArgumentRefEntry argumentRef='data_599'/>
      <ArgumentRefEntry argumentRef='data_600'/>
      <ArgumentRefEntry argumentRef='data_601'/>
      <ArgumentRefEntry argumentRef='data_602'/>
      <ArgumentRefEntry argumentRef='data_603'/>
      <ArgumentRefEntry argumentRef='data_604'/>
      <ArgumentRefEntry argumentRef='data_605'/>
      <ArgumentRefEntry argumentRef='data_606'/>
      <ArgumentRefEntry argumentRef='data_607'/>
      <ArgumentRefEntry argumentRef='data_608'/>
      <ArgumentRefEntry argumentRef='data_609'/>
      <ArgumentRefEntry argumentRef='data_610'/>
      <ArgumentRefEntry argumentRef='data_611'/>
      <ArgumentRefEntry argumentRef='data_612'/>
      <ArgumentRefEntry argumentRef='data_613'/>
      <ArgumentRefEntry argumentRef='data_614'/>
      <ArgumentRefEntry argumentRef='data_615'/>
      <ArgumentRefEntry argumentRef='data_616'/>
      <ArgumentRefEntry argumentRef='data_617'/>
      <ArgumentRefEntry argumentRef='data_618'/>
      <ArgumentRefEntry argumentRef='data_619'/>
      <ArgumentRefEntry argumentRef='data_620'/>
      <ArgumentRefEntry argumentRef='data_621'/>
      <ArgumentRefEntry argumentRef='data_622'/>
      <ArgumentRefEntry argumentRef='data_623'/>
      <ArgumentRefEntry argumentRef='data_624'/>
      <ArgumentRefEntry argumentRef='data_625'/>
      <ArgumentRefEntry argumentRef='data_626'/>
      <ArgumentRefEntry argumentRef='data_627'/>
      <ArgumentRefEntry argumentRef='data_628'/>
      <ArgumentRefEntry argumentRef='data_629'/>
      <ArgumentRefEntry argumentRef='data_630'/>
      <ArgumentRefEntry argumentRef='data_631'/>
      <ArgumentRefEntry argumentRef='data_632'/>
      <ArgumentRefEntry argumentRef='data_633'/>
      <ArgumentRefEntry argumentRef='data_634'/>
      <ArgumentRefEntry argumentRef='data_635'/>
      <ArgumentRefEntry argumentRef='data_636'/>
      <ArgumentRefEntry argumentRef='data_637'/>
      <ArgumentRefEntry argumentRef='data_638'/>
      <ArgumentRefEntry argumentRef='data_639'/>
      <ArgumentRefEntry argumentRef='data_640'/>
      <ArgumentRefEntry argumentRef='data_641'/>
      <ArgumentRefEntry argumentRef='data_642'/>
      <ArgumentRefEntry argumentRef='data_643'/>
      <ArgumentRefEntry argumentRef='data_644'/>
      <ArgumentRefEntry argumentRef='data_645'/>
      <ArgumentRefEntry argumentRef='data_646'/>
      <ArgumentRefEntry argumentRef='data_647'/>
      <ArgumentRefEntry argumentRef='data_648'/>
      <ArgumentRefEntry argumentRef='data_649'/>
      <ArgumentRefEntry argumentRef='data_650'/>
      <ArgumentRefEntry argumentRef='data_651'/>
      <ArgumentRefEntry argumentRef='data_652'/>
      <ArgumentRefEntry argumentRef='data_653'/>
      <ArgumentRefEntry argumentRef='data_654'/>
      <ArgumentRefEntry argumentRef='data_655'/>
      <ArgumentRefEntry argumentRef='data_656'/>
      <ArgumentRefEntry argumentRef='data_657'/>
      <ArgumentRefEntry argumentRef='data_658'/>
      <ArgumentRefEntry argumentRef='data_659'/>
      <ArgumentRefEntry argumentRef='data_660'/>
      <ArgumentRefEntry argumentRef='data_661'/>
      <ArgumentRefEntry argumentRef='data_662'/>
      <ArgumentRefEntry argumentRef='data_663'/>
      <ArgumentRefEntry argumentRef='data_664'/>
      <ArgumentRefEntry argumentRef='data_665'/>
      <ArgumentRefEntry argumentRef='data_666'/>
      <ArgumentRefEntry argumentRef='data_667'/>
      <ArgumentRefEntry argumentRef='data_668'/>
      <ArgumentRefEntry argumentRef='data_669'/>
      <ArgumentRefEntry argumentRef='data_670'/>
      <ArgumentRefEntry argumentRef='data_671'/>
      <ArgumentRefEntry argumentRef='data_672'/>
      <ArgumentRefEntry argumentRef='data_673'/>
      <ArgumentRefEntry argumentRef='data_674'/>
      <ArgumentRefEntry argumentRef='data_675'/>
      <ArgumentRefEntry argumentRef='data_676'/>
      <ArgumentRefEntry argumentRef='data_677'/>
      <ArgumentRefEntry argumentRef='data_678'/>
      <ArgumentRefEntry argumentRef='data_679'/>
      <ArgumentRefEntry argumentRef='data_680'/>
      <ArgumentRefEntry argumentRef='data_681'/>
      <ArgumentRefEntry argumentRef='data_682'/>
      <ArgumentRefEntry argumentRef='data_683'/>
      <ArgumentRefEntry argumentRef='data_684'/>
      <ArgumentRefEntry argumentRef='data_685'/>
      <ArgumentRefEntry argumentRef='data_686'/>
      <ArgumentRefEntry argumentRef='data_687'/>
      <ArgumentRefEntry argumentRef='data_688'/>
      <ArgumentRefEntry argumentRef='data_689'/>
      <ArgumentRefEntry argumentRef='data_690'/>
      <ArgumentRefEntry argumentRef='data_691'/>
      <ArgumentRefEntry argumentRef='data_692'/>
      <ArgumentRefEntry argumentRef='data_693'/>
      <ArgumentRefEntry argumentRef='data_694'/>
      <ArgumentRefEntry argumentRef='data_695'/>
      <ArgumentRefEntry argumentRef='data_696'/>
      <ArgumentRefEntry argumentRef='data_697'/>
      <ArgumentRefEntry argumentRef='data_698'/>
      <ArgumentRefEntry argumentRef='data_699'/>
      <ArgumentRefEntry argumentRef='data_700'/>
      <ArgumentRefEntry argumentRef='data_701'/>
      <ArgumentRefEntry argumentRef='data_702'/>
      <ArgumentRefEntry argumentRef='data_703'/>
      <ArgumentRefEntry argumentRef='data_704'/>
      <ArgumentRefEntry argumentRef='data_705'/>
      <ArgumentRefEntry argumentRef='data_706'/>
      <ArgumentRefEntry argumentRef='data_707'/>
      <ArgumentRefEntry argumentRef='data_708'/>
      <ArgumentRefEntry argumentRef='data_709'/>
      <ArgumentRefEntry argumentRef='data_710'/>
      <ArgumentRefEntry argumentRef='data_711'/>
      <ArgumentRefEntry argumentRef='data_712'/>
      <ArgumentRefEntry argumentRef='data_713'/>
      <ArgumentRefEntry argumentRef='data_714'/>
      <ArgumentRefEntry argumentRef='data_715'/>
      <ArgumentRefEntry argumentRef='data_716'/>
      <ArgumentRefEntry argumentRef='data_717'/>
      <ArgumentRefEntry argumentRef='data_718'/>
      <ArgumentRefEntry argumentRef='data_719'/>
      <ArgumentRefEntry argumentRef='data_720'/>
      <ArgumentRefEntry argumentRef='data_721'/>
      <ArgumentRefEntry argumentRef='data_722'/>
      <ArgumentRefEntry argumentRef='data_723'/>
      <ArgumentRefEntry argumentRef='data_724'/>
      <ArgumentRefEntry argumentRef='data_725'/>
      <ArgumentRefEntry argumentRef='data_726'/>
      <ArgumentRefEntry argumentRef='data_727'/>
      <ArgumentRefEntry argumentRef='data_728'/>
      <ArgumentRefEntry argumentRef='data_729'/>
      <ArgumentRefEntry argumentRef='data_730'/>
      <ArgumentRefEntry argumentRef='data_731'/>
      <ArgumentRefEntry argumentRef='data_732'/>
      <ArgumentRefEntry argumentRef='data_733'/>
      <ArgumentRefEntry argumentRef='data_734'/>
      <ArgumentRefEntry argumentRef='data_735'/>
      <ArgumentRefEntry argumentRef='data_736'/>
      <ArgumentRefEntry argumentRef='data_737'/>
      <ArgumentRefEntry argumentRef='data_738'/>
      <ArgumentRefEntry argumentRef='data_739'/>
      <ArgumentRefEntry argumentRef='data_740'/>
      <ArgumentRefEntry argumentRef='data_741'/>
      <ArgumentRefEntry argumentRef='data_742'/>
      <ArgumentRefEntry argumentRef='data_743'/>
      <ArgumentRefEntry argumentRef='data_744'/>
      <ArgumentRefEntry argumentRef='data_745'/>
      <ArgumentRefEntry argumentRef='data_746'/>
      <ArgumentRefEntry argumentRef='data_747'/>
      <ArgumentRefEntry argumentRef='data_748'/>
      <ArgumentRefEntry argumentRef='data_749'/>
      <ArgumentRefEntry argumentRef='data_750'/>
      <ArgumentRefEntry argumentRef='data_751'/>
      <ArgumentRefEntry argumentRef='data_752'/>
      <ArgumentRefEntry argumentRef='data_753'/>
      <ArgumentRefEntry argumentRef='data_754'/>
      <ArgumentRefEntry argumentRef='data_755'/>
      <ArgumentRefEntry argumentRef='data_756'/>
      <ArgumentRefEntry argumentRef='data_757'/>
      <ArgumentRefEntry argumentRef='data_758'/>
      <ArgumentRefEntry argumentRef='data_759'/>
      <ArgumentRefEntry argumentRef='data_760'/>
      <ArgumentRefEntry argumentRef='data_761'/>
      <ArgumentRefEntry argumentRef='data_762'/>
      <ArgumentRefEntry argumentRef='data_763'/>
      <ArgumentRefEntry argumentRef='data_764'/>
      <ArgumentRefEntry argumentRef='data_765'/>
      <ArgumentRefEntry argumentRef='data_766'/>
      <ArgumentRefEntry argumentRef='data_767'/>
      <ArgumentRefEntry argumentRef='data_768'/>
      <ArgumentRefEntry argumentRef='data_769'/>
      <ArgumentRefEntry argumentRef='data_770'/>
      <ArgumentRefEntry argumentRef='data_771'/>
      <ArgumentRefEntry argumentRef='data_772'/>
      <ArgumentRefEntry argumentRef='data_773'/>
      <ArgumentRefEntry argumentRef='data_774'/>
      <ArgumentRefEntry argumentRef='data_775'/>
      <ArgumentRefEntry argumentRef='data_776'/>
      <ArgumentRefEntry argumentRef='data_777'/>
      <ArgumentRefEntry argumentRef='data_778'/>
      <ArgumentRefEntry argumentRef='data_779'/>
      <ArgumentRefEntry argumentRef='data_780'/>
      <ArgumentRefEntry argumentRef='data_781'/>
      <ArgumentRefEntry argumentRef='data_782'/>
      <ArgumentRefEntry argumentRef='data_783'/>
      <ArgumentRefEntry argumentRef='data_784'/>
      <ArgumentRefEntry argumentRef='data_785'/>
      <ArgumentRefEntry argumentRef='data_786'/>
      <ArgumentRefEntry argumentRef='data_787'/>
      <ArgumentRefEntry argumentRef='data_788'/>
      <ArgumentRefEntry argumentRef='data_789'/>
      <ArgumentRefEntry argumentRef='data_790'/>
      <ArgumentRefEntry argumentRef='data_791'/>
      <ArgumentRefEntry argumentRef='data_792'/>
      <ArgumentRefEntry argumentRef='data_793'/>
      <ArgumentRefEntry argumentRef='data_794'/>
      <ArgumentRefEntry argumentRef='data_795'/>
      <ArgumentRefEntry argumentRef='data_796'/>
      <ArgumentRefEntry argumentRef='data_797'/>
      <ArgumentRefEntry argumentRef='data_798'/>
      <ArgumentRefEntry argumentRef='data_799'/>
      <ArgumentRefEntry argumentRef='data_800'/>
      <ArgumentRefEntry argumentRef='data_801'/>
      <ArgumentRefEntry argumentRef='data_802'/>
      <ArgumentRefEntry argumentRef='data_803'/>
      <ArgumentRefEntry argumentRef='data_804'/>
      <ArgumentRefEntry argumentRef='data_805'/>
      <ArgumentRefEntry argumentRef='data_806'/>
      <ArgumentRefEntry argumentRef='data_807'/>
      <ArgumentRefEntry argumentRef='data_808'/>
      <ArgumentRefEntry argumentRef='data_809'/>
      <ArgumentRefEntry argumentRef='data_810'/>
      <ArgumentRefEntry argumentRef='data_811'/>
      <ArgumentRefEntry argumentRef='data_812'/>
      <ArgumentRefEntry argumentRef='data_813'/>
      <ArgumentRefEntry argumentRef='data_814'/>
      <ArgumentRefEntry argumentRef='data_815'/>
      <ArgumentRefEntry argumentRef='data_816'/>
      <ArgumentRefEntry argumentRef='data_817'/>
      <ArgumentRefEntry argumentRef='data_818'/>
      <ArgumentRefEntry argumentRef='data_819'/>
      <ArgumentRefEntry argumentRef='data_820'/>
      <ArgumentRefEntry argumentRef='data_821'/>
      <ArgumentRefEntry argumentRef='data_822'/>
      <ArgumentRefEntry argumentRef='data_823'/>
      <ArgumentRefEntry argumentRef='data_824'/>
      <ArgumentRefEntry argumentRef='data_825'/>
      <ArgumentRefEntry argumentRef='data_826'/>
      <ArgumentRefEntry argumentRef='data_827'/>
      <ArgumentRefEntry argumentRef='data_828'/>
      <ArgumentRefEntry argumentRef='data_829'/>
      <ArgumentRefEntry argumentRef='data_830'/>
      <ArgumentRefEntry argumentRef='data_831'/>
      <ArgumentRefEntry argumentRef='data_832'/>
      <ArgumentRefEntry argumentRef='data_833'/>
      <ArgumentRefEntry argumentRef='data_834'/>
      <ArgumentRefEntry argumentRef='data_835'/>
      <ArgumentRefEntry argumentRef='data_836'/>
      <ArgumentRefEntry argumentRef='data_837'/>
      <ArgumentRefEntry argumentRef='data_838'/>
      <ArgumentRefEntry argumentRef='data_839'/>
      <ArgumentRefEntry argumentRef='data_840'/>
      <ArgumentRefEntry argumentRef='data_841'/>
      <ArgumentRefEntry argumentRef='data_842'/>
      <ArgumentRefEntry argumentRef='data_843'/>
      <ArgumentRefEntry argumentRef='data_844'/>
      <ArgumentRefEntry argumentRef='data_845'/>
      <ArgumentRefEntry argumentRef='data_846'/>
      <ArgumentRefEntry argumentRef='data_847'/>
      <ArgumentRefEntry argumentRef='data_848'/>
      <ArgumentRefEntry argumentRef='data_849'/>
      <ArgumentRefEntry argumentRef='data_850'/>
      <ArgumentRefEntry argumentRef='data_851'/>
      <ArgumentRefEntry argumentRef='data_852'/>
      <ArgumentRefEntry argumentRef='data_853'/>
      <ArgumentRefEntry argumentRef='data_854'/>
      <ArgumentRefEntry argumentRef='data_855'/>
      <ArgumentRefEntry argumentRef='data_856'/>
      <ArgumentRefEntry argumentRef='data_857'/>
      <ArgumentRefEntry argumentRef='data_858'/>
      <ArgumentRefEntry argumentRef='data_859'/>
      <ArgumentRefEntry argumentRef='data_860'/>
      <ArgumentRefEntry argumentRef='data_861'/>
      <ArgumentRefEntry argumentRef='data_862'/>
      <ArgumentRefEntry argumentRef='data_863'/>
      <ArgumentRefEntry argumentRef='data_864'/>
      <ArgumentRefEntry argumentRef='data_865'/>
      <ArgumentRefEntry argumentRef='data_866'/>
      <ArgumentRefEntry argumentRef='data_867'/>
      <ArgumentRefEntry argumentRef='data_868'/>
      <ArgumentRefEntry argumentRef='data_869'/>
      <ArgumentRefEntry argumentRef='data_870'/>
      <ArgumentRefEntry argumentRef='data_871'/>
      <ArgumentRefEntry argumentRef='data_872'/>
      <ArgumentRefEntry argumentRef='data_873'/>
      <ArgumentRefEntry argumentRef='data_874'/>
      <ArgumentRefEntry argumentRef='data_875'/>
      <ArgumentRefEntry argumentRef='data_876'/>
      <ArgumentRefEntry argumentRef='data_877'/>
      <ArgumentRefEntry argumentRef='data_878'/>
      <ArgumentRefEntry argumentRef='data_879'/>
      <ArgumentRefEntry argumentRef='data_880'/>
      <ArgumentRefEntry argumentRef='data_881'/>
      <ArgumentRefEntry argumentRef='data_882'/>
      <ArgumentRefEntry argumentRef='data_883'/>
      <ArgumentRefEntry argumentRef='data_884'/>
      <ArgumentRefEntry argumentRef='data_885'/>
      <ArgumentRefEntry argumentRef='data_886'/>
      <ArgumentRefEntry argumentRef='data_887'/>
      <ArgumentRefEntry argumentRef='data_888'/>
      <ArgumentRefEntry argumentRef='data_889'/>
      <ArgumentRefEntry argumentRef='data_890'/>
      <ArgumentRefEntry argumentRef='data_891'/>
      <ArgumentRefEntry argumentRef='data_892'/>
      <ArgumentRefEntry argumentRef='data_893'/>
      <ArgumentRefEntry argumentRef='data_894'/>
      <ArgumentRefEntry argumentRef='data_895'/>
      <ArgumentRefEntry argumentRef='data_896'/>
      <ArgumentRefEntry argumentRef='data_897'/>
      <ArgumentRefEntry argumentRef='data_898'/>
      <ArgumentRefEntry argumentRef='data_899'/>
      <ArgumentRefEntry argumentRef='data_900'/>
      <ArgumentRefEntry argumentRef='data_901'/>
      <ArgumentRefEntry argumentRef='data_902'/>
      <ArgumentRefEntry argumentRef='data_903'/>
      <ArgumentRefEntry argumentRef='data_904'/>
      <ArgumentRefEntry argumentRef='data_905'/>
      <ArgumentRefEntry argumentRef='data_906'/>
      <ArgumentRefEntry argumentRef='data_907'/>
      <ArgumentRefEntry argumentRef='data_908'/>
      <ArgumentRefEntry argumentRef='data_909'/>
      <ArgumentRefEntry argumentRef='data_910'/>
      <ArgumentRefEntry argumentRef='data_911'/>
      <ArgumentRefEntry argumentRef='data_912'/>
      <ArgumentRefEntry argumentRef='data_913'/>
      <ArgumentRefEntry argumentRef='data_914'/>
      <ArgumentRefEntry argumentRef='data_915'/>
      <ArgumentRefEntry argumentRef='data_916'/>
      <ArgumentRefEntry argumentRef='data_917'/>
      <ArgumentRefEntry argumentRef='data_918'/>
      <ArgumentRefEntry argumentRef='data_919'/>
      <ArgumentRefEntry argumentRef='data_920'/>
      <ArgumentRefEntry argumentRef='data_921'/>
      <ArgumentRefEntry argumentRef='data_922'/>
      <ArgumentRefEntry argumentRef='data_923'/>
      <ArgumentRefEntry argumentRef='data_924'/>
      <ArgumentRefEntry argumentRef='data_925'/>
      <ArgumentRefEntry argumentRef='data_926'/>
      <ArgumentRefEntry argumentRef='data_927'/>
      <ArgumentRefEntry argumentRef='data_928'/>
      <ArgumentRefEntry argumentRef='data_929'/>
      <ArgumentRefEntry argumentRef='data_930'/>
      <ArgumentRefEntry argumentRef='data_931'/>
      <ArgumentRefEntry argumentRef='data_932'/>
      <ArgumentRefEntry argumentRef='data_933'/>
      <ArgumentRefEntry argumentRef='data_934'/>
      <ArgumentRefEntry argumentRef='data_935'/>
      <ArgumentRefEntry argumentRef='data_936'/>
      <ArgumentRefEntry argumentRef='data_937'/>
      <ArgumentRefEntry argumentRef='data_938'/>
      <ArgumentRefEntry argumentRef='data_939'/>
      <ArgumentRefEntry argumentRef='data_940'/>
      <ArgumentRefEntry argumentRef='data_941'/>
      <ArgumentRefEntry argumentRef='data_942'/>
      <ArgumentRefEntry argumentRef='data_943'/>
      <ArgumentRefEntry argumentRef='data_944'/>
      <ArgumentRefEntry argumentRef='data_945'/>
      <ArgumentRefEntry argumentRef='data_946'/>
      <ArgumentRefEntry argumentRef='data_947'/>
      <ArgumentRefEntry argumentRef='data_948'/>
      <ArgumentRefEntry argumentRef='data_949'/>
      <ArgumentRefEntry argumentRef='data_950'/>
      <ArgumentRefEntry argumentRef='data_951'/>
      <ArgumentRefEntry argumentRef='data_952'/>
      <ArgumentRefEntry argumentRef='data_953'/>
      <ArgumentRefEntry argumentRef='data_954'/>
      <ArgumentRefEntry argumentRef='data_955'/>
      <ArgumentRefEntry argumentRef='data_956'/>
      <ArgumentRefEntry argumentRef='data_957'/>
      <ArgumentRefEntry argumentRef='data_958'/>
      <ArgumentRefEntry argumentRef='data_959'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/forecast_piece_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='forecast_commit' shortDescription="Use the forecast whose pieces have been sent. The answer is bad_crc if one is missing, out_of_range if they are no forecast, and late or early if it is five days or more from the flight's time.">
    <ArgumentList>
     <Argument name='length' argumentTypeRef='forecast_commit_length' shortDescription="The forecast's bytes"/>
     <Argument name='checksum' argumentTypeRef='forecast_commit_checksum' shortDescription="Their CRC-32, as zip has it"/>
    </ArgumentList>
    <CommandContainer name='forecast_commit'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b08c0000027000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='length'/>
      <ArgumentRefEntry argumentRef='checksum'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/forecast_commit_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='burn' shortDescription="Announce a burn that begins at the time tag. The answer is late if that has passed, duplicate if it overlaps another, and not_permitted if 64 are waiting. It may be sent again.">
    <ArgumentList>
     <Argument name='for_s' argumentTypeRef='burn_for_s' shortDescription="0 for an impulse"/>
     <Argument name='delta_v_m_s_0' argumentTypeRef='burn_delta_v_m_s_0' shortDescription="Radial, along-track, cross-track, spread evenly over that time"/>
     <Argument name='delta_v_m_s_1' argumentTypeRef='burn_delta_v_m_s_1' shortDescription="Radial, along-track, cross-track, spread evenly over that time"/>
     <Argument name='delta_v_m_s_2' argumentTypeRef='burn_delta_v_m_s_2' shortDescription="Radial, along-track, cross-track, spread evenly over that time"/>
     <Argument name='size_error' argumentTypeRef='burn_size_error' shortDescription="One sigma, as a fraction"/>
     <Argument name='direction_error_deg' argumentTypeRef='burn_direction_error_deg' shortDescription="One sigma, about each axis across the thrust"/>
    </ArgumentList>
    <CommandContainer name='burn'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b09c000004f000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='for_s'/>
      <ArgumentRefEntry argumentRef='delta_v_m_s_0'/>
      <ArgumentRefEntry argumentRef='delta_v_m_s_1'/>
      <ArgumentRefEntry argumentRef='delta_v_m_s_2'/>
      <ArgumentRefEntry argumentRef='size_error'/>
      <ArgumentRefEntry argumentRef='direction_error_deg'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/burn_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='cancel_burn' shortDescription="Cancel the burn that begins at the time tag, or end it now if it is under way. The answer is late if it is over, and out_of_range if there is none.">
    <ArgumentList>
     <Argument name='all' argumentTypeRef='cancel_burn_all' shortDescription="1 to cancel every burn, whatever the time tag"/>
    </ArgumentList>
    <CommandContainer name='cancel_burn'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b0ac0000020000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='all'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/cancel_burn_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='correlate_time' shortDescription="The clock's error at the time tag, which must be within a day of the present. A flight whose data sheet has a perfect clock answers not_permitted.">
    <ArgumentList>
     <Argument name='offset_s' argumentTypeRef='correlate_time_offset_s' shortDescription="The onboard time less GPS time"/>
     <Argument name='sigma_s' argumentTypeRef='correlate_time_sigma_s' shortDescription="Its standard deviation"/>
    </ArgumentList>
    <CommandContainer name='correlate_time'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b0bc000002f000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='offset_s'/>
      <ArgumentRefEntry argumentRef='sigma_s'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/correlate_time_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
   <MetaCommand name='clock' shortDescription="Pause or resume a paced flight's frames, or set its clock to the time tag. Lockstep refuses it.">
    <ArgumentList>
     <Argument name='action' argumentTypeRef='clock_action' shortDescription="What to do"/>
    </ArgumentList>
    <CommandContainer name='clock'>
     <EntryList>
      <FixedValueEntry name='header' binaryValue='1b0cc0000020000000000000000000000000000000000000000000000000000000000000' sizeInBits='288'/>
      <ArgumentRefEntry argumentRef='action'/>
     </EntryList>
    </CommandContainer>
    <VerifierSet>
     <CompleteVerifier>
      <ContainerRef containerRef='/gradnav/ack/clock_accepted'/>
      <CheckWindow timeToStopChecking='PT5S'/>
     </CompleteVerifier>
    </VerifierSet>
   </MetaCommand>
  </MetaCommandSet>
 </CommandMetaData>
 <SpaceSystem name='solution' shortDescription="The orbit at the time tag, which is the frame's. One for each frame.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='frame' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <EnumeratedParameterType name='mode'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='converging'/>
      <Enumeration value='1' label='nominal'/>
      <Enumeration value='2' label='degraded'/>
      <Enumeration value='3' label='coasting'/>
      <Enumeration value='4' label='lost'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <EnumeratedParameterType name='shed'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='none'/>
      <Enumeration value='1' label='fewer_stars'/>
      <Enumeration value='2' label='lower_degree'/>
      <Enumeration value='3' label='prediction_only'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <FloatParameterType name='position_m_element' sizeInBits='64'>
     <UnitSet>
      <Unit>m</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='position_m' arrayTypeRef='position_m_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='velocity_m_s_element' sizeInBits='64'>
     <UnitSet>
      <Unit>m/s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='velocity_m_s' arrayTypeRef='velocity_m_s_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='covariance_element' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='covariance' arrayTypeRef='covariance_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>20</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='frame' parameterTypeRef='frame' shortDescription="The frame's number, from 0 at the scenario's start"/>
    <Parameter name='mode' parameterTypeRef='mode' shortDescription="How far to trust the solution"/>
    <Parameter name='shed' parameterTypeRef='shed' shortDescription="Work given up to meet the deadline"/>
    <Parameter name='position_m' parameterTypeRef='position_m' shortDescription="x, y, z in inertial axes"/>
    <Parameter name='velocity_m_s' parameterTypeRef='velocity_m_s' shortDescription="x, y, z in inertial axes"/>
    <Parameter name='covariance' parameterTypeRef='covariance' shortDescription="Lower triangle by rows (00, 10, 11, 20, ...) for position then velocity, in m and m/s"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='solution'>
     <EntryList>
      <ParameterRefEntry parameterRef='frame'/>
      <ParameterRefEntry parameterRef='mode'/>
      <ParameterRefEntry parameterRef='shed'/>
      <ParameterRefEntry parameterRef='position_m'/>
      <ParameterRefEntry parameterRef='velocity_m_s'/>
      <ParameterRefEntry parameterRef='covariance'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='513'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='health' shortDescription="What the filter did with its measurements. One for each frame. Pairs are gradient components, then stars.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='used_element' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <ArrayParameterType name='used' arrayTypeRef='used_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <IntegerParameterType name='rejected_element' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <ArrayParameterType name='rejected' arrayTypeRef='rejected_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <EnumeratedParameterType name='controls_element'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='accept'/>
      <Enumeration value='1' label='inhibit'/>
      <Enumeration value='2' label='force'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <ArrayParameterType name='controls' arrayTypeRef='controls_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <IntegerParameterType name='stars_seen' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <EnumeratedParameterType name='sensors_element'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='healthy'/>
      <Enumeration value='1' label='suspect'/>
      <Enumeration value='2' label='failed'/>
      <Enumeration value='3' label='silent'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <ArrayParameterType name='sensors' arrayTypeRef='sensors_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='used' parameterTypeRef='used' shortDescription="Measurements that updated the filter"/>
    <Parameter name='rejected' parameterTypeRef='rejected' shortDescription="Measurements that failed a check"/>
    <Parameter name='controls' parameterTypeRef='controls' shortDescription="The operator's setting"/>
    <Parameter name='stars_seen' parameterTypeRef='stars_seen' shortDescription="Stars reported since the frame before"/>
    <Parameter name='sensors' parameterTypeRef='sensors' shortDescription="Gradiometer, star tracker, refraction"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='health'>
     <EntryList>
      <ParameterRefEntry parameterRef='used'/>
      <ParameterRefEntry parameterRef='rejected'/>
      <ParameterRefEntry parameterRef='controls'/>
      <ParameterRefEntry parameterRef='stars_seen'/>
      <ParameterRefEntry parameterRef='sensors'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='514'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='timing' shortDescription="Wall time spent on a frame. It is the last packet of each frame.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <FloatParameterType name='latency_us' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='stage_us_element' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <ArrayParameterType name='stage_us' arrayTypeRef='stage_us_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <IntegerParameterType name='deadline_missed' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <IntegerParameterType name='caught_up' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <IntegerParameterType name='frames_skipped' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='latency_us' parameterTypeRef='latency_us' shortDescription="From the scheduled release to the published solution"/>
    <Parameter name='stage_us' parameterTypeRef='stage_us' shortDescription="Compute time on the frame and its packets: validate, navigate, hand off"/>
    <Parameter name='deadline_missed' parameterTypeRef='deadline_missed' shortDescription="1 if the latency passed the deadline"/>
    <Parameter name='caught_up' parameterTypeRef='caught_up' shortDescription="1 if the frame was released when the next was already due"/>
    <Parameter name='frames_skipped' parameterTypeRef='frames_skipped' shortDescription="Frames passed over just before this one"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='timing'>
     <EntryList>
      <ParameterRefEntry parameterRef='latency_us'/>
      <ParameterRefEntry parameterRef='stage_us'/>
      <ParameterRefEntry parameterRef='deadline_missed'/>
      <ParameterRefEntry parameterRef='caught_up'/>
      <ParameterRefEntry parameterRef='frames_skipped'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='515'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='event' shortDescription="Something that an operator should know.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <EnumeratedParameterType name='kind'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='mode_changed'/>
      <Enumeration value='1' label='packet_rejected'/>
      <Enumeration value='2' label='packets_dropped'/>
      <Enumeration value='3' label='attitude_missing'/>
      <Enumeration value='4' label='stage_failed'/>
      <Enumeration value='5' label='deadline_missed'/>
      <Enumeration value='6' label='output_dropped'/>
      <Enumeration value='7' label='work_shed'/>
      <Enumeration value='8' label='catching_up'/>
      <Enumeration value='9' label='frames_skipped'/>
      <Enumeration value='10' label='command_obeyed'/>
      <Enumeration value='11' label='checkpoint_saved'/>
      <Enumeration value='12' label='checkpoint_failed'/>
      <Enumeration value='13' label='checkpoint_refused'/>
      <Enumeration value='14' label='restarted'/>
      <Enumeration value='15' label='packets_missing'/>
      <Enumeration value='16' label='measurement_rejected'/>
      <Enumeration value='17' label='sample_stuck'/>
      <Enumeration value='18' label='trace_failed'/>
      <Enumeration value='19' label='time_tag_jump'/>
      <Enumeration value='20' label='sensor_suspect'/>
      <Enumeration value='21' label='sensor_failed'/>
      <Enumeration value='22' label='sensor_silent'/>
      <Enumeration value='23' label='sensor_recovered'/>
      <Enumeration value='24' label='diverged'/>
      <Enumeration value='25' label='offset_adopted'/>
      <Enumeration value='26' label='backup_used'/>
      <Enumeration value='27' label='state_restored'/>
      <Enumeration value='28' label='bias_stepped'/>
      <Enumeration value='29' label='acquired'/>
      <Enumeration value='30' label='fix_failed'/>
      <Enumeration value='31' label='fix_ill_conditioned'/>
      <Enumeration value='32' label='calibration_failed'/>
      <Enumeration value='33' label='forecast_loaded'/>
      <Enumeration value='34' label='source_withdrawn'/>
      <Enumeration value='35' label='burn_started'/>
      <Enumeration value='36' label='burn_detected'/>
      <Enumeration value='37' label='clock_disagrees'/>
      <Enumeration value='38' label='estimate_behind'/>
      <Enumeration value='39' label='readings_stepped'/>
      <Enumeration value='40' label='clock_set'/>
      <Enumeration value='41' label='clock_put_back'/>
      <Enumeration value='42' label='clock_stopped'/>
      <Enumeration value='43' label='clock_steered'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <EnumeratedParameterType name='subject'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='none'/>
      <Enumeration value='1' label='gradiometer'/>
      <Enumeration value='2' label='star_tracker'/>
      <Enumeration value='3' label='refraction'/>
      <Enumeration value='4' label='validate'/>
      <Enumeration value='5' label='navigate'/>
      <Enumeration value='6' label='hand_off'/>
      <Enumeration value='7' label='telemetry'/>
      <Enumeration value='8' label='recorder'/>
      <Enumeration value='9' label='user'/>
      <Enumeration value='10' label='gnss'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <IntegerParameterType name='detail' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <FloatParameterType name='value' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <IntegerParameterType name='suppressed' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='kind' parameterTypeRef='kind' shortDescription="What happened"/>
    <Parameter name='subject' parameterTypeRef='subject' shortDescription="To what"/>
    <Parameter name='detail' parameterTypeRef='detail' shortDescription="A mode, verdict or other code, by kind"/>
    <Parameter name='value' parameterTypeRef='value' shortDescription="A number, by kind"/>
    <Parameter name='suppressed' parameterTypeRef='suppressed' shortDescription="Like events held back since the last one"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='event'>
     <EntryList>
      <ParameterRefEntry parameterRef='kind'/>
      <ParameterRefEntry parameterRef='subject'/>
      <ParameterRefEntry parameterRef='detail'/>
      <ParameterRefEntry parameterRef='value'/>
      <ParameterRefEntry parameterRef='suppressed'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='516'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='innovations' shortDescription="A frame's first 64 scalar measurements, each less its prediction. Left out if there are none.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='innovations' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <IntegerParameterType name='channel' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <IntegerParameterType name='used' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <FloatParameterType name='innovation' sizeInBits='32'>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='sigma' sizeInBits='32'>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <AggregateParameterType name='entry'>
     <MemberList>
      <Member name='channel' typeRef='channel'/>
      <Member name='used' typeRef='used'/>
      <Member name='innovation' typeRef='innovation'/>
      <Member name='sigma' typeRef='sigma'/>
     </MemberList>
    </AggregateParameterType>
    <ArrayParameterType name='entries' arrayTypeRef='entry'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <DynamicValue>
         <ParameterInstanceRef parameterRef='innovations'/>
         <LinearAdjustment slope='1' intercept='-1'/>
        </DynamicValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='innovations' parameterTypeRef='innovations' shortDescription="Number of entries that follow"/>
    <Parameter name='entries' parameterTypeRef='entries'/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='innovations'>
     <EntryList>
      <ParameterRefEntry parameterRef='innovations'/>
      <ParameterRefEntry parameterRef='entries'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='517'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='traffic' shortDescription="Totals since the flight software started. Sent every tenth frame, and at shutdown.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='received' signed='false' sizeInBits='64'>
     <IntegerDataEncoding sizeInBits='64'/>
    </IntegerParameterType>
    <IntegerParameterType name='dropped' signed='false' sizeInBits='64'>
     <IntegerDataEncoding sizeInBits='64'/>
    </IntegerParameterType>
    <IntegerParameterType name='missing' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <IntegerParameterType name='telemetry_dropped' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <IntegerParameterType name='records_dropped' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <IntegerParameterType name='verdicts_element' signed='false' sizeInBits='64'>
     <IntegerDataEncoding sizeInBits='64'/>
    </IntegerParameterType>
    <ArrayParameterType name='verdicts' arrayTypeRef='verdicts_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>15</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='received' parameterTypeRef='received' shortDescription="Packets offered, less those still on the ring: the verdicts plus the dropped"/>
    <Parameter name='dropped' parameterTypeRef='dropped' shortDescription="Packets for which the ring had no room"/>
    <Parameter name='missing' parameterTypeRef='missing' shortDescription="Sensor packets that the sequence counts show to be lost"/>
    <Parameter name='telemetry_dropped' parameterTypeRef='telemetry_dropped' shortDescription="Packets that the telemetry consumer did not get"/>
    <Parameter name='records_dropped' parameterTypeRef='records_dropped' shortDescription="Records that the recording did not get"/>
    <Parameter name='verdicts' parameterTypeRef='verdicts' shortDescription="Packets by verdict, in the order of the verdict codes"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='traffic'>
     <EntryList>
      <ParameterRefEntry parameterRef='received'/>
      <ParameterRefEntry parameterRef='dropped'/>
      <ParameterRefEntry parameterRef='missing'/>
      <ParameterRefEntry parameterRef='telemetry_dropped'/>
      <ParameterRefEntry parameterRef='records_dropped'/>
      <ParameterRefEntry parameterRef='verdicts'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='518'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='ack' shortDescription="The answer to a command whose framing and CRC were sound.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='command_apid' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <IntegerParameterType name='command_count' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <EnumeratedParameterType name='verdict'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='accepted'/>
      <Enumeration value='1' label='truncated'/>
      <Enumeration value='2' label='oversized'/>
      <Enumeration value='3' label='bad_crc'/>
      <Enumeration value='4' label='bad_header'/>
      <Enumeration value='5' label='unknown_apid'/>
      <Enumeration value='6' label='byte_swapped'/>
      <Enumeration value='7' label='not_finite'/>
      <Enumeration value='8' label='out_of_range'/>
      <Enumeration value='9' label='duplicate'/>
      <Enumeration value='10' label='late'/>
      <Enumeration value='11' label='early'/>
      <Enumeration value='12' label='unauthenticated'/>
      <Enumeration value='13' label='stale_counter'/>
      <Enumeration value='14' label='not_permitted'/>
      <Enumeration value='15' label='internal_error'/>
     </EnumerationList>
    </EnumeratedParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='command_apid' parameterTypeRef='command_apid' shortDescription="The command's APID"/>
    <Parameter name='command_count' parameterTypeRef='command_count' shortDescription="Its sequence count"/>
    <Parameter name='verdict' parameterTypeRef='verdict' shortDescription="Accepted means that it was carried out"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='ack'>
     <EntryList>
      <ParameterRefEntry parameterRef='command_apid'/>
      <ParameterRefEntry parameterRef='command_count'/>
      <ParameterRefEntry parameterRef='verdict'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='519'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='control_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='769'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='reset_covariance_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='770'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='upload_state_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='771'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='save_checkpoint_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='772'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='test_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='773'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='subscribe_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='774'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='forecast_piece_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='775'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='forecast_commit_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='776'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='burn_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='777'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='cancel_burn_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='778'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='correlate_time_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='779'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
    <SequenceContainer name='clock_accepted'>
     <EntryList/>
     <BaseContainer containerRef='ack'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='command_apid' value='780'/>
        <Comparison parameterRef='verdict' value='accepted'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='calibration' shortDescription="The calibration of a nine-component gradiometer, each time that it is found anew.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <FloatParameterType name='values_element' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='values' arrayTypeRef='values_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>5</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='sigmas_element' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='sigmas' arrayTypeRef='sigmas_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>5</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='values' parameterTypeRef='values' shortDescription="The scales of x, y and z, then their biases in m/s²"/>
    <Parameter name='sigmas' parameterTypeRef='sigmas' shortDescription="Their standard deviations"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='calibration'>
     <EntryList>
      <ParameterRefEntry parameterRef='values'/>
      <ParameterRefEntry parameterRef='sigmas'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='520'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='air' shortDescription="The air at a frame's first 32 sightings that were used. Left out if there are none, or under the refraction law.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='sightings' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <FloatParameterType name='latitude_deg' sizeInBits='32'>
     <UnitSet>
      <Unit>deg</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='longitude_deg' sizeInBits='32'>
     <UnitSet>
      <Unit>deg</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='angle_rad' sizeInBits='32'>
     <UnitSet>
      <Unit>rad</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='table_height_m' sizeInBits='32'>
     <UnitSet>
      <Unit>m</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='departure_m' sizeInBits='32'>
     <UnitSet>
      <Unit>m</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <AggregateParameterType name='entry'>
     <MemberList>
      <Member name='latitude_deg' typeRef='latitude_deg'/>
      <Member name='longitude_deg' typeRef='longitude_deg'/>
      <Member name='angle_rad' typeRef='angle_rad'/>
      <Member name='table_height_m' typeRef='table_height_m'/>
      <Member name='departure_m' typeRef='departure_m'/>
     </MemberList>
    </AggregateParameterType>
    <ArrayParameterType name='entries' arrayTypeRef='entry'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <DynamicValue>
         <ParameterInstanceRef parameterRef='sightings'/>
         <LinearAdjustment slope='1' intercept='-1'/>
        </DynamicValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='sightings' parameterTypeRef='sightings' shortDescription="Number of entries that follow"/>
    <Parameter name='entries' parameterTypeRef='entries'/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='air'>
     <EntryList>
      <ParameterRefEntry parameterRef='sightings'/>
      <ParameterRefEntry parameterRef='entries'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='521'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='sources' shortDescription="For each aiding source that the health packet has no place for, what the filter did with it. Left out if there is none.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='sources' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <EnumeratedParameterType name='type'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='gradients'/>
      <Enumeration value='1' label='refraction'/>
      <Enumeration value='2' label='user'/>
      <Enumeration value='3' label='gnss'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <IntegerParameterType name='channels' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <IntegerParameterType name='used' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <IntegerParameterType name='rejected' signed='false'>
     <IntegerDataEncoding sizeInBits='16'/>
    </IntegerParameterType>
    <EnumeratedParameterType name='control'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='accept'/>
      <Enumeration value='1' label='inhibit'/>
      <Enumeration value='2' label='force'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <EnumeratedParameterType name='health'>
     <IntegerDataEncoding sizeInBits='8'/>
     <EnumerationList>
      <Enumeration value='0' label='healthy'/>
      <Enumeration value='1' label='suspect'/>
      <Enumeration value='2' label='failed'/>
      <Enumeration value='3' label='silent'/>
     </EnumerationList>
    </EnumeratedParameterType>
    <AggregateParameterType name='entry'>
     <MemberList>
      <Member name='type' typeRef='type'/>
      <Member name='channels' typeRef='channels'/>
      <Member name='used' typeRef='used'/>
      <Member name='rejected' typeRef='rejected'/>
      <Member name='control' typeRef='control'/>
      <Member name='health' typeRef='health'/>
     </MemberList>
    </AggregateParameterType>
    <ArrayParameterType name='entries' arrayTypeRef='entry'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <DynamicValue>
         <ParameterInstanceRef parameterRef='sources'/>
         <LinearAdjustment slope='1' intercept='-1'/>
        </DynamicValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='sources' parameterTypeRef='sources' shortDescription="Number of entries that follow"/>
    <Parameter name='entries' parameterTypeRef='entries'/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='sources'>
     <EntryList>
      <ParameterRefEntry parameterRef='sources'/>
      <ParameterRefEntry parameterRef='entries'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='522'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='burn_estimate' shortDescription="The latest burn as it is now estimated. One for each frame, from its start or its detection until two orbits after its end.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='number' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <IntegerParameterType name='announced' signed='false'>
     <IntegerDataEncoding sizeInBits='8'/>
    </IntegerParameterType>
    <FloatParameterType name='start_s' sizeInBits='64'>
     <UnitSet>
      <Unit>s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <FloatParameterType name='for_s' sizeInBits='64'>
     <UnitSet>
      <Unit>s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <FloatParameterType name='delta_v_m_s_element' sizeInBits='64'>
     <UnitSet>
      <Unit>m/s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='delta_v_m_s' arrayTypeRef='delta_v_m_s_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='sigma_m_s_element' sizeInBits='64'>
     <UnitSet>
      <Unit>m/s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='sigma_m_s' arrayTypeRef='sigma_m_s_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='number' parameterTypeRef='number' shortDescription="Tells it from the others, announced or not"/>
    <Parameter name='announced' parameterTypeRef='announced' shortDescription="0 if it was detected"/>
    <Parameter name='start_s' parameterTypeRef='start_s' shortDescription="When it began; the middle of one that was detected"/>
    <Parameter name='for_s' parameterTypeRef='for_s' shortDescription="0 for one that was detected"/>
    <Parameter name='delta_v_m_s' parameterTypeRef='delta_v_m_s' shortDescription="Radial, along-track, cross-track"/>
    <Parameter name='sigma_m_s' parameterTypeRef='sigma_m_s' shortDescription="Their standard deviations"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='burn_estimate'>
     <EntryList>
      <ParameterRefEntry parameterRef='number'/>
      <ParameterRefEntry parameterRef='announced'/>
      <ParameterRefEntry parameterRef='start_s'/>
      <ParameterRefEntry parameterRef='for_s'/>
      <ParameterRefEntry parameterRef='delta_v_m_s'/>
      <ParameterRefEntry parameterRef='sigma_m_s'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='523'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='vehicle' shortDescription="Estimates, each followed by its standard deviation, which is 0 if it is not estimated. One for each frame, if any is.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <FloatParameterType name='clock_offset_s_element' sizeInBits='64'>
     <UnitSet>
      <Unit>s</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='clock_offset_s' arrayTypeRef='clock_offset_s_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='clock_rate_ppm_element' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='clock_rate_ppm' arrayTypeRef='clock_rate_ppm_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='radiation_coefficient_element' sizeInBits='64'>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <ArrayParameterType name='radiation_coefficient' arrayTypeRef='radiation_coefficient_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>1</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='clock_offset_s' parameterTypeRef='clock_offset_s' shortDescription="The onboard time less GPS time"/>
    <Parameter name='clock_rate_ppm' parameterTypeRef='clock_rate_ppm' shortDescription="How fast that grows"/>
    <Parameter name='radiation_coefficient' parameterTypeRef='radiation_coefficient' shortDescription="Of the Sun's radiation pressure"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='vehicle'>
     <EntryList>
      <ParameterRefEntry parameterRef='clock_offset_s'/>
      <ParameterRefEntry parameterRef='clock_rate_ppm'/>
      <ParameterRefEntry parameterRef='radiation_coefficient'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='524'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
 <SpaceSystem name='timeline' shortDescription="Sent for a frame that was late, or for every frame while tracing. The stages are validate, navigate and hand off.">
  <TelemetryMetaData>
   <ParameterTypeSet>
    <IntegerParameterType name='frame' signed='false'>
     <IntegerDataEncoding sizeInBits='32'/>
    </IntegerParameterType>
    <FloatParameterType name='release_us' sizeInBits='64'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='64'/>
    </FloatParameterType>
    <FloatParameterType name='woke_us' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <FloatParameterType name='began_us_element' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <ArrayParameterType name='began_us' arrayTypeRef='began_us_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='ended_us_element' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <ArrayParameterType name='ended_us' arrayTypeRef='ended_us_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
    <FloatParameterType name='cpu_us_element' sizeInBits='32'>
     <UnitSet>
      <Unit>us</Unit>
     </UnitSet>
     <FloatDataEncoding sizeInBits='32'/>
    </FloatParameterType>
    <ArrayParameterType name='cpu_us' arrayTypeRef='cpu_us_element'>
     <DimensionList>
      <Dimension>
       <StartingIndex>
        <FixedValue>0</FixedValue>
       </StartingIndex>
       <EndingIndex>
        <FixedValue>2</FixedValue>
       </EndingIndex>
      </Dimension>
     </DimensionList>
    </ArrayParameterType>
   </ParameterTypeSet>
   <ParameterSet>
    <Parameter name='frame' parameterTypeRef='frame' shortDescription="The frame's number"/>
    <Parameter name='release_us' parameterTypeRef='release_us' shortDescription="Its scheduled release, on the computer's monotonic clock"/>
    <Parameter name='woke_us' parameterTypeRef='woke_us' shortDescription="From then until the executive released it"/>
    <Parameter name='began_us' parameterTypeRef='began_us' shortDescription="From then until each stage began on it"/>
    <Parameter name='ended_us' parameterTypeRef='ended_us' shortDescription="And until each had finished"/>
    <Parameter name='cpu_us' parameterTypeRef='cpu_us' shortDescription="The processor time that each had in between"/>
   </ParameterSet>
   <ContainerSet>
    <SequenceContainer name='timeline'>
     <EntryList>
      <ParameterRefEntry parameterRef='frame'/>
      <ParameterRefEntry parameterRef='release_us'/>
      <ParameterRefEntry parameterRef='woke_us'/>
      <ParameterRefEntry parameterRef='began_us'/>
      <ParameterRefEntry parameterRef='ended_us'/>
      <ParameterRefEntry parameterRef='cpu_us'/>
     </EntryList>
     <BaseContainer containerRef='/gradnav/telemetry'>
      <RestrictionCriteria>
       <ComparisonList>
        <Comparison parameterRef='/gradnav/apid' value='525'/>
       </ComparisonList>
      </RestrictionCriteria>
     </BaseContainer>
    </SequenceContainer>
   </ContainerSet>
  </TelemetryMetaData>
 </SpaceSystem>
</SpaceSystem>
